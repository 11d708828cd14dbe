package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.PageReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Marks the text of each topic on a page, and finds it again. It stands between the hidden lines
 * {@code topic ANCHOR REVISION CHECKSUM KEY} and {@code end REVISION}. The revision is a hash of
 * the anchor and the words, so no text can hold its own end. Pages of the first release have no
 * key.
 */
final class SectionMarkers implements PageReader {
  private static final long PRIME = 0x100000001B3L;

  private final Notation notation;

  SectionMarkers(Notation notation) {
    this.notation = notation;
  }

  private record MarkedSection(
      String anchor,
      String revision,
      String builtChecksum,
      String topicKey,
      String text,
      String rawText,
      Notation notation)
      implements Section {
    @Override
    public boolean isEdited() {
      return !checksum(text).equals(builtChecksum);
    }

    @Override
    public List<Markup> body() {
      return notation.parse(text);
    }
  }

  /** Returns the key of a topic that is one of some with the same id on its page. */
  static String key(String id, int index, int count) {
    return word(hash(1, id)) + (count > 1 ? "/" + (index + 1) + "/" + count : "");
  }

  String mark(String anchor, String key, List<Markup> body, String text) {
    String revision = word(hash(hash(1, anchor), body));
    String start = hidden("topic " + anchor + " " + revision + " " + checksum(text) + " " + key);
    return start + (text.isEmpty() ? "\n\n" : "\n\n" + text + "\n\n") + hidden("end " + revision);
  }

  @Override
  public String path(Page page) {
    return notation.path(page.address());
  }

  @Override
  public List<Section> read(String page) {
    List<String> lines = List.of(page.split("\n", -1));
    Map<String, Integer> ends = new HashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = fields(lines.get(i));
      if (fields.size() == 2 && fields.get(0).equals("end")) {
        ends.putIfAbsent(fields.get(1), i);
      }
    }
    List<Section> sections = new ArrayList<>();
    int line = nextStart(lines, 0);
    while (line < lines.size()) {
      List<String> fields = fields(lines.get(line));
      int end = ends.getOrDefault(fields.get(2), -1);
      // If the end marker is missing, read up to the next section. A reviewer will notice extra
      // text, but would not notice a dropped edit.
      end = end > line ? end : nextStart(lines, line + 1);
      String text = String.join("\n", lines.subList(line + 1, end));
      String source = String.join("\n", lines.subList(line, end));
      String identity = fields.size() > 4 ? fields.get(4) : "";
      sections.add(
          new MarkedSection(
              fields.get(1), fields.get(2), fields.get(3), identity, text, source, notation));
      line = nextStart(lines, end);
    }
    return sections;
  }

  private int nextStart(List<String> lines, int from) {
    for (int line = from; line < lines.size(); line++) {
      List<String> fields = fields(lines.get(line));
      if ((fields.size() == 4 || fields.size() == 5) && fields.get(0).equals("topic")) {
        return line;
      }
    }
    return lines.size();
  }

  private String hidden(String words) {
    return notation.commentStart() + words + notation.commentEnd();
  }

  private List<String> fields(String line) {
    String bare = line.strip();
    int start = notation.commentStart().length();
    int end = bare.length() - notation.commentEnd().length();
    boolean hidden =
        start < end
            && bare.startsWith(notation.commentStart())
            && bare.endsWith(notation.commentEnd());
    return hidden ? List.of(bare.substring(start, end).split(" ", -1)) : List.of();
  }

  /**
   * Returns a checksum that ignores trailing spaces and blank lines at either end, which editors
   * and wikis remove.
   */
  private static String checksum(String text) {
    long hash = 1;
    int blankLines = 0;
    boolean started = false;
    for (String line : text.split("\n", -1)) {
      int length = line.stripTrailing().length();
      if (length > 0) {
        hash = hash((hash + (started ? blankLines : 0)) * PRIME, line.substring(0, length));
        started = true;
      }
      blankLines = length > 0 ? 0 : blankLines + 1;
    }
    return word(hash);
  }

  private static long hash(long seed, List<Markup> nodes) {
    long hash = seed;
    for (Markup node : nodes) {
      hash = (hash ^ node.kind().name().hashCode()) * PRIME;
      hash = hash(hash(hash, node.text()), node.children());
    }
    return (hash ^ nodes.size()) * PRIME;
  }

  private static long hash(long seed, String text) {
    long hash = seed;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * PRIME;
    }
    return hash;
  }

  private static String word(long hash) {
    return Long.toString((hash ^ (hash >>> 40)) & 0xFF_FFFF_FFFFL, Character.MAX_RADIX);
  }
}
