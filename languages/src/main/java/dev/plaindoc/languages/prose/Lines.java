package dev.plaindoc.languages.prose;

import java.util.ArrayList;
import java.util.List;

/** Some lines of a text, and the source line of the first. Past the ends all are blank. */
public record Lines(List<String> texts, int firstLine) {
  public int size() {
    return texts.size();
  }

  public String get(int index) {
    return index >= 0 && index < texts.size() ? texts.get(index) : "";
  }

  /** Returns the source line of an index. */
  public int line(int index) {
    return firstLine + index;
  }

  /** Returns whether a line starts with a space. */
  public boolean isIndented(int index) {
    return get(index).startsWith(" ");
  }

  /** Returns the next line that is not blank, or the end. */
  public int skipBlank(int from) {
    int at = from;
    while (at < size() && get(at).isEmpty()) {
      at++;
    }
    return at;
  }

  /** Returns the next blank line, or the end. */
  public int blankFrom(int from) {
    int at = from;
    while (!get(at).isEmpty()) {
      at++;
    }
    return at;
  }

  /** Returns the end of the indented lines that start here, without blank ones after them. */
  public int indentedEnd(int from) {
    int end = from;
    for (int at = from; at < size() && (isIndented(at) || get(at).isEmpty()); at++) {
      end = isIndented(at) ? at + 1 : end;
    }
    return end;
  }

  /** Returns whether a line is a run of one punctuation character, as under a title. */
  public boolean isRule(int index) {
    String line = get(index);
    return line.length() >= 3
        && "=-~^*#+\"'_".indexOf(line.charAt(0)) >= 0
        && TextScans.runEnd(line, 0, line.charAt(0)) == line.length();
  }

  /** Returns whether a line is underlined. */
  public boolean isTitle(int index) {
    // A rule of one or two characters counts under a title that is no longer.
    String under = get(index + 1);
    boolean brief =
        under.length() < 3
            && under.length() == get(index).length()
            && under.matches("([=~^*#+-])\\1?")
            && Character.isLetterOrDigit(get(index).charAt(0));
    return (brief || isRule(index + 1))
        && !get(index).isEmpty()
        && (!isIndented(index) || isRule(index - 1))
        && !isRule(index);
  }

  /** Returns some lines without the indentation that they share. */
  public Lines part(int from, int to) {
    return new Lines(TextScans.dedent(texts.subList(from, to)), line(from));
  }

  /** Returns what some lines hold between two columns. */
  public Lines columns(int from, int to, int left, int right) {
    List<String> cut = new ArrayList<>();
    for (String line : texts.subList(from, to)) {
      cut.add(line.substring(Math.min(left, line.length()), Math.min(right, line.length())));
    }
    return new Lines(TextScans.dedent(cut), line(from));
  }

  /** Returns the lines as one text. */
  public String text() {
    return String.join("\n", texts);
  }

  /** Returns the end of one line, and the lines that hang under it. */
  public Lines hanging(int index, int column, int to) {
    List<String> part = TextScans.dedent(texts.subList(index + 1, to));
    part.add(0, get(index).substring(column).trim());
    return new Lines(part, line(index));
  }

  /** Returns the lines of a file. */
  public static Lines of(String text, int tabWidth) {
    return new Lines(TextScans.expandedLines(text, tabWidth), 1);
  }
}
