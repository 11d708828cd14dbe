package dev.plaindoc.languages.prose.directive;

import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Selects the part of a file that an include asks for: by marks, numbers, texts or a name. */
public final class Excerpts {
  private static final Pattern RANGE = Pattern.compile("(\\d{0,7})(-?)(\\d{0,7})");

  /** The marks of PyMdown's snippets, mdBook, editors' regions and DocFX. */
  private static final Pattern START =
      Pattern.compile(
          "-8<-+ \\[start:([\\w-]+)]|\\bANCHOR: *([\\w-]+)|(?:^\\W*)#region +([\\w-]+)|^\\s*(?://|#) *<([\\w-]+)>\\s*$");

  private static final Pattern END =
      Pattern.compile(
          "-8<-+ \\[end:|\\bANCHOR_END:|^\\W*#endregion\\b|^\\s*(?://|#) *</[\\w-]+>\\s*$");

  /** A line and its number in the file. */
  record Line(int number, String text) {}

  private Excerpts() {}

  /**
   * Returns the lines that one option of an include selects, such as {@code lines} or {@code
   * region}.
   */
  public static List<String> select(List<String> file, String option, String value) {
    Directive include =
        Directive.of("include", "", Map.of(option, value), new Lines(List.of(""), 1));
    return select(file, include).stream().map(Line::text).toList();
  }

  /** Returns the lines that a directive's options select. */
  static List<Line> select(List<String> file, Directive directive) {
    List<Line> all =
        IntStream.range(0, file.size()).mapToObj(i -> new Line(i + 1, file.get(i))).toList();
    List<Line> lines =
        directive.has("pyobject") ? pythonObject(all, directive.option("pyobject")) : all;
    lines =
        directive.has(Includes.REGION) ? region(lines, directive.option(Includes.REGION)) : lines;
    lines = lines.subList(0, index(directive.option("end-line"), lines.size(), lines.size()));
    lines = lines.subList(index(directive.option("start-line"), 0, lines.size()), lines.size());
    for (String option : List.of("start-after", "start-at", "end-before", "end-at")) {
      lines = directive.has(option) ? cut(lines, option, directive) : lines;
    }
    List<Line> shown =
        new ArrayList<>(directive.has("lines") ? ranges(lines, directive.option("lines")) : lines);
    shown.removeIf(
        line ->
            directive.has(Includes.REGION)
                ? START.matcher(line.text).find() || END.matcher(line.text).find()
                : line.text.matches(".*(?:-8<-+ \\[(?:start|end):|\\bANCHOR(?:_END)?:).*"));
    if (directive.has("prepend")) {
      shown.add(0, new Line(1, directive.option("prepend")));
    }
    if (directive.has("append")) {
      shown.add(new Line(file.size(), directive.option("append")));
    }
    return shown;
  }

  /** Returns an index as Python reads it, where a negative one counts from the end. */
  private static int index(String written, int byDefault, int size) {
    int index = written.matches("-?\\d{1,7}") ? Integer.parseInt(written) : byDefault;
    return index < 0 ? Math.max(0, size + index) : Math.min(size, index);
  }

  /** Cuts at a text. Code is cut between lines, and prose directly at the text. */
  private static List<Line> cut(List<Line> lines, String option, Directive directive) {
    String mark = directive.option(option);
    int at =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).text.contains(mark))
            .findFirst()
            .orElse(-1);
    if (at < 0) {
      return List.of();
    }
    boolean start = option.startsWith("start");
    List<Line> kept =
        new ArrayList<>(start ? lines.subList(at, lines.size()) : lines.subList(0, at + 1));
    String line = lines.get(at).text;
    if (!option.endsWith("-at")) {
      String rest =
          start
              ? line.substring(line.indexOf(mark) + mark.length())
              : line.substring(0, line.indexOf(mark));
      kept.set(
          start ? 0 : at,
          new Line(
              lines.get(at).number, directive.name().equals("literalinclude") ? "" : rest.strip()));
    }
    return directive.name().equals("literalinclude") && option.equals("start-after")
        ? kept.subList(1, kept.size())
        : kept;
  }

  /** Returns the lines of ranges such as {@code 1,3-5,9-}. */
  private static List<Line> ranges(List<Line> lines, String ranges) {
    List<Line> selected = new ArrayList<>();
    for (String written : ranges.split(",", -1)) {
      Matcher range = RANGE.matcher(written.strip());
      if (range.matches() && !written.isBlank()) {
        int last = index(range.group(range.group(2).isEmpty() ? 1 : 3), lines.size(), lines.size());
        int first = range.group(1).isEmpty() ? 1 : Math.max(1, Integer.parseInt(range.group(1)));
        selected.addAll(lines.subList(Math.min(first - 1, last), last));
      }
    }
    return selected;
  }

  private static List<Line> region(List<Line> lines, String name) {
    int start = -1;
    int depth = 0;
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at).text;
      Matcher mark = START.matcher(line);
      if (mark.find()) {
        boolean named =
            IntStream.rangeClosed(1, mark.groupCount())
                .anyMatch(group -> name.equals(mark.group(group)));
        start = start < 0 && named ? at : start;
        depth += start < 0 ? 0 : 1;
      } else if (start >= 0
          && END.matcher(line).find()
          && (--depth == 0 || line.matches(".*[: /]" + Pattern.quote(name) + "(?![\\w-]).*"))) {
        return lines.subList(start + 1, at);
      }
    }
    return start < 0 ? List.of() : lines.subList(start + 1, lines.size());
  }

  /** Returns a class or function with its decorators, by a name such as {@code Pot.pour}. */
  private static List<Line> pythonObject(List<Line> all, String name) {
    List<Line> lines = all;
    for (String part : name.split("\\.", -1)) {
      Pattern header =
          Pattern.compile(" *+(?:class|(?:async )?def) ++" + Pattern.quote(part) + "\\b");
      int start = 0;
      while (start < lines.size() && !header.matcher(lines.get(start).text).lookingAt()) {
        start++;
      }
      if (start == lines.size()) {
        return List.of();
      }
      int indent = TextScans.indent(lines.get(start).text);
      int end = start + 1;
      while (end < lines.size()
          && (lines.get(end).text.isEmpty()
              || TextScans.indent(lines.get(end).text) > indent
              || lines.get(end).text.startsWith(")", indent))) {
        end++;
      }
      while (start > 0 && lines.get(start - 1).text.startsWith("@", indent)) {
        start--;
      }
      lines = lines.subList(start, end);
    }
    return lines;
  }
}
