package dev.plaindoc.languages.cpp.build;

import java.util.regex.Pattern;

/** Counts the comments of C headers by their lines alone, before any header is parsed. */
final class CommentCensus {
  private static final Pattern MARKED_BLOCK = Pattern.compile("/\\*[*!](?![*/])");
  private static final Pattern MARKED_LINE = Pattern.compile("//[/!](?!/)");

  private long marked;
  private long aboveCode;

  CommentCensus add(String header) {
    String before = "";
    for (String line : header.lines().map(String::strip).toList()) {
      if (line.contains("/*") && MARKED_BLOCK.matcher(line).find()) {
        marked++;
      }
      if (!line.startsWith("//") && before.contains("//") && MARKED_LINE.matcher(before).find()) {
        marked++;
      }
      if (endsComment(before) && startsCode(line)) {
        aboveCode++;
      }
      before = line;
    }
    return this;
  }

  /** Returns how many comments have a doubled symbol. A run of lines counts once. */
  long marked() {
    return marked;
  }

  /** Returns how many comments of any kind stand directly above code. */
  long aboveCode() {
    return aboveCode;
  }

  private static boolean endsComment(String line) {
    return line.startsWith("//")
        || (line.endsWith("*/") && (line.startsWith("/*") || line.startsWith("*")));
  }

  private static boolean startsCode(String line) {
    return !line.isEmpty() && (Character.isLetter(line.charAt(0)) || line.charAt(0) == '_');
  }
}
