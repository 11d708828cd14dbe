package dev.plaindoc.core.edit;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.project.TextFile;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A source file as lines, with all that is needed to write the untouched ones back exactly. */
final class SourceText {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  final List<String> lines = new ArrayList<>();
  private final List<String> ends = new ArrayList<>();
  private final Charset charset;
  private final byte[] mark;
  private final String shownPath;

  SourceText(byte[] bytes, TextFile decoded, String shownPath) throws EditException {
    this.charset = decoded.charset();
    this.shownPath = shownPath;
    String text = new String(bytes, charset);
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    byte[] encoded = text.getBytes(charset);
    int markLength = bytes.length - encoded.length;
    Matcher end = LINE_END.matcher(text);
    int start = 0;
    for (; end.find(); start = end.end()) {
      lines.add(text.substring(start, end.start()));
      ends.add(end.group());
    }
    lines.add(text.substring(start));
    ends.add("");
    if (markLength < 0
        || !Arrays.equals(bytes, markLength, bytes.length, encoded, 0, encoded.length)
        || !String.join("\n", lines).equals(decoded.text())) {
      throw new EditException(
          shownPath + ": some of its bytes are not " + charset + ", and would not survive an edit",
          false);
    }
    mark = Arrays.copyOf(bytes, markLength);
  }

  private SourceText(SourceText original, List<String> changed) {
    charset = original.charset;
    mark = original.mark;
    shownPath = original.shownPath;
    lines.addAll(changed);
    List<String> ended = original.withEnds(changed);
    for (int i = 0; i < ended.size(); i++) {
      ends.add(ended.get(i).substring(changed.get(i).length()));
    }
  }

  /** Returns the text with other lines. */
  SourceText with(List<String> changed) {
    return new SourceText(this, changed);
  }

  /**
   * Returns changed lines with line endings: an existing line keeps its own, and a new one gets
   * that of the file's first line.
   */
  private List<String> withEnds(List<String> changed) {
    String usual = ends.size() > 1 ? ends.get(0) : "\n";
    int[] kept = Alignment.withEdits(changed, lines);
    List<String> ended = new ArrayList<>();
    for (int i = 0; i < changed.size(); i++) {
      boolean own = kept[i] >= 0 && !ends.get(kept[i]).isEmpty();
      ended.add(changed.get(i) + (i == changed.size() - 1 ? "" : own ? ends.get(kept[i]) : usual));
    }
    return ended;
  }

  /** Returns the bytes of the file with other lines. */
  byte[] encode(List<String> changed) throws EditException {
    String text = String.join("", withEnds(changed));
    if (!charset.newEncoder().canEncode(text)) {
      throw new EditException(
          shownPath + ": the new text has characters that " + charset + " cannot hold", false);
    }
    byte[] encoded = text.getBytes(charset);
    byte[] bytes = Arrays.copyOf(mark, mark.length + encoded.length);
    System.arraycopy(encoded, 0, bytes, mark.length, encoded.length);
    return bytes;
  }

  /**
   * Returns lines as a diff shows them, which is with their carriage returns and byte-order mark.
   */
  List<String> forDiff(List<String> changed) {
    List<String> shown = new ArrayList<>();
    for (String line : withEnds(changed)) {
      if (line.endsWith("\n") || line.endsWith("\r")) {
        shown.add(line.substring(0, line.length() - 1));
      } else if (!line.isEmpty()) {
        shown.add(line + "\n\\ No newline at end of file");
      }
    }
    if (mark.length > 0 && !shown.isEmpty()) {
      shown.set(0, "\uFEFF" + shown.get(0));
    }
    return shown;
  }
}
