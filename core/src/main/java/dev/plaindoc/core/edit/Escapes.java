package dev.plaindoc.core.edit;

import java.util.Locale;

/**
 * Keeps new text from ending its comment.
 *
 * @param open the symbol that opens the comment
 * @param close the symbol that closes it; empty for line comments
 */
record Escapes(String open, String close, String dialect, boolean nests) {
  /** Returns a line that the comment can hold. */
  String line(String line) {
    boolean entities = dialect.equals("Javadoc") || dialect.equals("XML");
    // Java reads its Unicode escapes even in comments.
    String safe = dialect.equals("Javadoc") ? line.replace("\\u", "&#92;u") : line;
    if (close.endsWith("\"") || close.endsWith("'")) {
      String quote = close.substring(0, 1);
      boolean raw = open.toLowerCase(Locale.ROOT).contains("r");
      safe = raw ? safe : safe.replaceAll("(?<!\\\\)\\\\(?=[xuUN])", "\\\\\\\\");
      return safe.replaceAll("(?<!\\\\)" + close, ("\\\\" + quote).repeat(close.length()));
    }
    if (close.isEmpty()) {
      // C would carry the comment on to the next line, and PHP would leave its code.
      return (safe.endsWith("\\") && !open.isEmpty() ? safe + "\u200B" : safe)
          .replace("?>", open.isEmpty() ? "?>" : "?\u200B>");
    }
    safe = safe.startsWith("/") && close.equals("*/") ? " " + safe : safe;
    safe = safe.replace(close, broken(close, entities));
    return nests ? safe.replace(open, broken(open, entities)) : safe;
  }

  /** An entity shows the very same text; elsewhere a space parts the symbol. */
  private static String broken(String symbol, boolean entities) {
    int last = symbol.length() - 1;
    if (entities) {
      return symbol.substring(0, last) + "&#" + (int) symbol.charAt(last) + ";";
    }
    return last == 0 ? ")" : symbol.substring(0, last) + " " + symbol.charAt(last);
  }
}
