package dev.plaindoc.core.edit;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.plaindoc.api.edit.Attribution;
import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.core.binary.Checksums;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a proposal: a unified diff, preceded by header fields that patch tools ignore. The
 * fields identify the comment, so that the diff still applies after lines have moved.
 *
 * <ul>
 *   <li>{@code Title}, {@code Topic}: the topic; its type, full name, and number among its
 *       namesakes
 *   <li>{@code Signature}: its parameters' types. Without it, the comment and the diff's context
 *       choose among namesakes.
 *   <li>{@code Twin}: if another has that name and signature too, a checksum of its prototype and
 *       its place among those with that one
 *   <li>{@code Author}, {@code Time}, {@code Summary}: of an edit in a live wiki
 *   <li>{@code Input}: the number of the input folder
 *   <li>{@code Comment}, {@code Line}, {@code Revision}: which of the topic's comments, where it
 *       stood, and a checksum of its text
 * </ul>
 */
final class ReviewFile {
  private static final String FORMAT = "Plaindoc-Proposal";
  private static final String VERSION = "1";
  private static final int CONTEXT = 3;

  final String text;
  private final Map<String, String> fields = new HashMap<>();
  private final List<String> diff = new ArrayList<>();

  ReviewFile(String text) {
    this.text = text;
    for (String line : text.replace("\uFEFF", "").lines().toList()) {
      int colon = line.indexOf(": ");
      if (!diff.isEmpty() || line.startsWith("--- ")) {
        diff.add(line);
      } else if (colon > 0) {
        fields.put(line.substring(0, colon), line.substring(colon + 2));
      }
    }
  }

  static ReviewFile of(OpenComment comment, List<String> changed) throws EditException {
    SourceText source = comment.file.text;
    String path = comment.file.known.path();
    List<String> before = source.forDiff(source.lines);
    List<String> lines = new ArrayList<>();
    lines.add(FORMAT + ": " + VERSION);
    lines.add("Title: " + comment.topic().title());
    lines.add("Input: " + (comment.file.known.input() + 1));
    lines.add("Topic: " + comment.key);
    lines.add("Signature: " + TopicKeys.signature(comment.topic()));
    String twin =
        TopicKeys.twinIfNeeded(comment.file.located.file(), comment.file.indexOf(comment.key));
    if (!twin.isEmpty()) {
      lines.add("Twin: " + twin);
    }
    lines.add("Comment: " + (comment.part + 1));
    lines.add("Line: " + comment.line());
    lines.add("Revision: " + comment.revision());
    lines.add("");
    // Patch tools end a name at its first space, unless a tab follows it.
    String name = path.contains(" ") ? path + "\t" : path;
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            "a/" + name,
            "b/" + name,
            before,
            DiffUtils.diff(before, source.forDiff(changed)),
            CONTEXT);
    lines.addAll(diff.isEmpty() ? List.of("--- a/" + name, "+++ b/" + name) : diff);
    return new ReviewFile(String.join("\n", lines) + "\n");
  }

  ReviewFile with(Attribution attribution) {
    String added =
        "\nAuthor: "
            + oneLine(attribution.author())
            + "\nTime: "
            + attribution.time()
            + "\nSummary: "
            + oneLine(attribution.summary());
    int end = text.indexOf("\n\n");
    return new ReviewFile(text.substring(0, end) + added + text.substring(end));
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}|\\R", " ");
  }

  Optional<Attribution> attribution() {
    try {
      return Optional.of(
          Attribution.of(field("Author"), Instant.parse(field("Time")), field("Summary")));
    } catch (DateTimeParseException none) {
      return Optional.empty();
    }
  }

  /** Returns a name that is the same whenever the same edit is imported. */
  String id() {
    StringBuilder change = new StringBuilder(path() + field("Topic") + field("Revision"));
    diff.stream()
        .filter(line -> line.startsWith("+") || line.startsWith("-"))
        .forEach(change::append);
    String title = field("Title").replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    String sum = HexFormat.of().toHexDigits((int) Checksums.of(change.toString()));
    return title.isEmpty() ? sum : title.substring(0, Math.min(40, title.length())) + "-" + sum;
  }

  boolean isKnownFormat() {
    return field(FORMAT).equals(VERSION)
        && Stream.of("Input", "Comment", "Line")
            .allMatch(name -> field(name).matches("[1-9]\\d{0,8}"));
  }

  String field(String name) {
    return fields.getOrDefault(name, "");
  }

  int number(String name) {
    return Integer.parseInt(field(name));
  }

  String path() {
    return diff.isEmpty() ? "" : diff.get(0).replaceAll("^--- (?:a/)?|\t$", "");
  }

  /**
   * Returns how many of the diff's old lines, its context included, a file has where they are
   * expected.
   */
  int fit(List<String> file, int shift) {
    int equal = 0;
    for (AbstractDelta<String> hunk : UnifiedDiffUtils.parseUnifiedDiff(diff).getDeltas()) {
      int line = hunk.getSource().getPosition() + shift;
      for (String old : hunk.getSource().getLines()) {
        equal += line >= 0 && line < file.size() && file.get(line).equals(old) ? 1 : 0;
        line++;
      }
    }
    return equal;
  }

  /**
   * Returns the lines of a file with the change made, or null if they are not as expected.
   *
   * @param shift how far the comment has moved down
   */
  @Nullable List<String> applyTo(List<String> file, int shift) {
    List<String> lines = new ArrayList<>(file);
    List<AbstractDelta<String>> hunks = UnifiedDiffUtils.parseUnifiedDiff(diff).getDeltas();
    for (int i = hunks.size() - 1; i >= 0; i--) {
      List<String> old = hunks.get(i).getSource().getLines();
      List<String> changed = hunks.get(i).getTarget().getLines();
      int start = hunks.get(i).getSource().getPosition() + shift;
      // The context may reach into other comments, which other proposals change.
      while (!old.isEmpty() && !changed.isEmpty() && old.get(0).equals(changed.get(0))) {
        old = old.subList(1, old.size());
        changed = changed.subList(1, changed.size());
        start++;
      }
      while (!old.isEmpty()
          && !changed.isEmpty()
          && old.get(old.size() - 1).equals(changed.get(changed.size() - 1))) {
        old = old.subList(0, old.size() - 1);
        changed = changed.subList(0, changed.size() - 1);
      }
      int end = start + old.size();
      if (start < 0 || end > lines.size() || !lines.subList(start, end).equals(old)) {
        return null;
      }
      lines.subList(start, end).clear();
      lines.addAll(start, changed);
    }
    return lines;
  }
}
