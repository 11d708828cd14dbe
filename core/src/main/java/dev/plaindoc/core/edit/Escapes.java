package dev.plaindoc.core.edit;

import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.core.comment.UnicodeEscapes;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Escapes new text so that it neither ends its comment nor causes a compile error. Sequences that
 * the comment already had are known to be harmless, and are left alone.
 *
 * @param open the symbol that opens the comment; empty in a text file
 * @param close the symbol that closes it; empty for line comments
 */
record Escapes(String open, String close, CommentDialect dialect, Lexicon lexicon) {
  private static final String ZERO_WIDTH_SPACE = "\u200B";

  /** A backslash, with the character that it escapes or with the whole of a Unicode escape. */
  private static final Pattern IN_COMMENT = Pattern.compile("\\\\(?:\\\\|u+(\\p{XDigit}{4})?)");

  private static final Pattern IN_STRING =
      Pattern.compile(
          "\\\\(?:\\\\|x(\\p{XDigit}{2})?|u(\\p{XDigit}{4})?|U(00(?:0\\p{XDigit}|10)\\p{XDigit}{4})?|N(\\{[^}\\n]*})?)");

  /** Returns a text that the comment can hold in place of its old one. */
  String apply(String text, String old) {
    if (open.isEmpty()) {
      return text;
    }
    if (close.endsWith("\"") || close.endsWith("'")) {
      boolean raw = open.toLowerCase(Locale.ROOT).contains("r");
      return withoutQuotes(raw ? text : withoutNewEscapes(text, old, IN_STRING, "\\\\"));
    }
    String safe = text;
    for (String symbol : lexicon.activeInComments()) {
      if (symbol.equals(UnicodeEscapes.SYMBOL)) {
        safe = withoutNewEscapes(safe, old, IN_COMMENT, UnicodeEscapes.BACKSLASH);
      } else if (close.isEmpty()) {
        safe = symbol.equals("\\") ? withoutContinuations(safe, old) : broken(safe, symbol, old);
      }
    }
    if (close.isEmpty() || (lexicon.hasNestedComments() && isBalanced(safe))) {
      return safe;
    }
    safe = dialect.escapeAll(safe, close);
    return lexicon.hasNestedComments() ? dialect.escapeAll(safe, open) : safe;
  }

  /**
   * Escapes each backslash that would start an escape sequence. If the comment already has escapes,
   * a well-formed new one is taken to be intended.
   */
  private static String withoutNewEscapes(
      String text, String old, Pattern pattern, String backslash) {
    Set<String> known = new HashSet<>();
    pattern
        .matcher(old)
        .results()
        .filter(Escapes::isWellFormed)
        .forEach(escape -> known.add(escape.group()));
    return pattern
        .matcher(text)
        .replaceAll(
            escape -> {
              String typed = escape.group();
              boolean stays =
                  typed.equals("\\\\")
                      || typed.equals(backslash)
                      || known.contains(typed)
                      || (!known.isEmpty() && isWellFormed(escape) && isHarmless(typed));
              return Matcher.quoteReplacement(stays ? typed : backslash + typed.substring(1));
            });
  }

  private static boolean isWellFormed(MatchResult escape) {
    return IntStream.rangeClosed(1, escape.groupCount())
        .anyMatch(group -> escape.group(group) != null);
  }

  /** A line end, star or slash could end a comment, and a character's name may be unknown. */
  private static boolean isHarmless(String escape) {
    return !escape.matches("(?i).u+00(0a|0d|2a|2f)|.N.*");
  }

  private String withoutQuotes(String text) {
    String escaped = ("\\" + close.charAt(0)).repeat(close.length());
    return Pattern.compile("(?s)\\\\.|" + close)
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(found.group().equals(close) ? escaped : found.group()));
  }

  /** A backslash would take the next line into the comment, which matters where that is code. */
  private static String withoutContinuations(String text, String old) {
    Pattern continuation = Pattern.compile("\\\\(?=[ \\t]*\\n)");
    boolean usual = continuation.matcher(old + "\n").find();
    String safe = usual ? text : continuation.matcher(text).replaceAll("$0" + ZERO_WIDTH_SPACE);
    return safe.endsWith("\\") && !old.endsWith("\\") ? safe + ZERO_WIDTH_SPACE : safe;
  }

  private static String broken(String text, String symbol, String old) {
    return old.contains(symbol)
        ? text
        : text.replace(symbol, symbol.charAt(0) + ZERO_WIDTH_SPACE + symbol.substring(1));
  }

  private boolean isBalanced(String text) {
    Matcher symbol =
        Pattern.compile(Pattern.quote(open) + "|" + Pattern.quote(close)).matcher(text);
    int depth = 0;
    while (depth >= 0 && symbol.find()) {
      depth += symbol.group().equals(open) ? 1 : -1;
    }
    return depth == 0;
  }
}
