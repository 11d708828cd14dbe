package dev.plaindoc.core.check;

import dev.plaindoc.api.model.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The places in one source that are marked {@code plaindoc-ignore}. A mark covers its own line, the
 * next one if it stands alone, and all of a topic if that line is the topic's own.
 */
final class IgnoreMarks {
  private static final String WORD = "plaindoc-ignore";
  private static final Pattern MARK =
      Pattern.compile(WORD + "(?![\\w-]*\\w)(?:: *+([a-z]++(?:(?:-|, *+)[a-z]++)*+))?");

  private final List<Mark> marks = new ArrayList<>(0);

  /** A range of lines and the diagnostic codes to ignore in it. No codes means all. */
  private record Mark(int firstLine, int lastLine, List<String> codes) {
    boolean covers(String code, int line) {
      return line >= firstLine && line <= lastLine && (codes.isEmpty() || codes.contains(code));
    }
  }

  IgnoreMarks(String source) {
    List<String> lines = source.contains(WORD) ? source.lines().toList() : List.of();
    for (int line = 1; line <= lines.size(); line++) {
      Matcher mark = MARK.matcher(lines.get(line - 1));
      if (mark.find()) {
        List<String> codes =
            mark.group(1) == null ? List.of() : List.of(mark.group(1).split(", *", -1));
        boolean alone =
            lines
                .get(line - 1)
                .substring(0, mark.start())
                .chars()
                .noneMatch(Character::isLetterOrDigit);
        marks.add(new Mark(line, alone ? line + 1 : line, codes));
      }
    }
  }

  /** Returns whether a finding in the topic at a line is to be left out. */
  boolean covers(Diagnostic finding, int topicLine) {
    return marks.stream()
        .anyMatch(
            mark ->
                mark.covers(finding.code(), finding.line())
                    || mark.covers(finding.code(), topicLine));
  }
}
