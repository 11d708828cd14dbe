package dev.plaindoc.core.edit;

import dev.plaindoc.core.comment.Dialect;
import java.util.Locale;

/**
 * Keeps new text from ending its comment.
 *
 * @param open the symbol that opens the comment
 * @param close the symbol that closes it; empty for line comments
 */
record Escapes(String open, String close, Dialect dialect, boolean nests) {
  /** Returns a line that the comment can hold. */
  String line(String line) {
    String safe = dialect.escape(line);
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
    safe = safe.replace(close, dialect.escapeSymbol(close));
    return nests ? safe.replace(open, dialect.escapeSymbol(open)) : safe;
  }
}
