package dev.plaindoc.core.edit;

/**
 * A line of a comment's new text.
 *
 * @param indent in columns
 * @param trailing the space at its end, if there is enough of it to be a line break in Markdown
 */
record TypedLine(int indent, String text, String trailing) {
  static TypedLine of(String line, int tabWidth) {
    int start = 0;
    int indent = 0;
    for (; start < line.length() && isSpace(line.charAt(start)); start++) {
      indent += line.charAt(start) == '\t' ? tabWidth - indent % tabWidth : 1;
    }
    int end = line.length();
    while (end > start && isSpace(line.charAt(end - 1))) {
      end--;
    }
    return new TypedLine(
        start == end ? 0 : indent,
        line.substring(start, end),
        line.length() - end > 1 ? line.substring(end) : "");
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
