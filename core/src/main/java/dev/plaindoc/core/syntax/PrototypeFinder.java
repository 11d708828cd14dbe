package dev.plaindoc.core.syntax;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the prototype after a comment without a grammar: the code up to one of the language's
 * <em>enders</em>, such as a semicolon or a brace.
 */
public final class PrototypeFinder {
  /** The most tokens that a prototype may have. */
  private static final int LONGEST = 2_000;

  private static final Pattern ANNOTATION =
      Pattern.compile(
          "/\\*(?:@[^\\n]*@|(?i: *+\\[?(?:(?:in|out|inout|ref|opt|optional|retval)[ ,/_-]*+){1,3}]? *+))\\*/");

  private final Tokens tokens;
  private final Language language;
  private final @Nullable PrototypeRules rules;

  /** Prepares to search one file. */
  public PrototypeFinder(Tokens tokens, CompiledLanguage syntax) {
    this.tokens = tokens;
    this.language = syntax.language();
    this.rules = syntax.rules();
  }

  /**
   * Returns the code from a token to the first ender outside brackets, or an empty string.
   *
   * @param limit the token that ends the search, such as the next topic's comment
   */
  public String find(String topicType, int first, int limit) {
    List<String> enders = language.prototypeEnders().get(topicType.toLowerCase(Locale.ROOT));
    if (enders == null || first >= limit) {
      return "";
    }
    if (tokens.kind(first) == Tokens.Kind.DIRECTIVE) {
      return tokens.text(first).replaceAll("(?:\\\\\\n|\\s)++", " ");
    }
    boolean endsAtLine = enders.contains("\n");
    int depth = 0;
    int previous = first;
    for (int token = first; token < Math.min(limit, first + LONGEST); token++) {
      if (tokens.isComment(token)) {
        continue;
      }
      if (depth == 0
          && token > first
          && ((endsAtLine && breaksLine(previous, token)) || isEnder(enders, token))) {
        int end = rules == null ? token : rules.end(topicType, tokens, first, token);
        if (end >= 0) {
          return code(withAnnotations(first), end);
        }
      }
      char symbol = tokens.symbol(token);
      depth +=
          BracketMatcher.opens(symbol) ? 1 : BracketMatcher.closes(symbol) && depth > 0 ? -1 : 0;
      previous = token;
    }
    return endsAtLine && depth == 0 && limit <= first + LONGEST ? code(first, limit) : "";
  }

  private int withAnnotations(int first) {
    int start = first;
    while (start > 0 && isAnnotation(start - 1)) {
      start--;
    }
    return start;
  }

  private boolean breaksLine(int previous, int token) {
    return tokens.line(previous) < tokens.line(token)
        && !tokens.is(previous, language.lineExtender());
  }

  private boolean isEnder(List<String> enders, int token) {
    int start = tokens.start(token);
    boolean symbol = tokens.kind(token) == Tokens.Kind.SYMBOL;
    boolean ignoreCase = !language.lexicon().isCaseSensitive();
    for (String ender : enders) {
      if (tokens.source().regionMatches(ignoreCase, start, ender, 0, ender.length())
          && (symbol ? !isScopeOperator(token, ender) : isWholeWord(token, ender))) {
        return true;
      }
    }
    return false;
  }

  private boolean isScopeOperator(int token, String ender) {
    return ender.equals(":")
        && (tokens.symbol(token + 1) == ':' || tokens.symbol(token - 1) == ':');
  }

  private boolean isWholeWord(int token, String ender) {
    boolean marked =
        "@$.".indexOf(tokens.symbol(token - 1)) >= 0
            && tokens.end(token - 1) == tokens.start(token);
    return !marked && tokens.end(token) - tokens.start(token) == ender.length();
  }

  private String code(int from, int to) {
    String extender = language.lineExtender();
    StringBuilder code = new StringBuilder();
    int start = from;
    for (int token = from; token + 1 < to && !extender.isEmpty(); token++) {
      if (tokens.is(token, extender)
          && (tokens.isComment(token + 1) || tokens.line(token) < tokens.line(token + 1))) {
        code.append(annotated(start, token)).append(token > start ? " " : "");
        start = token + 1;
      }
    }
    return code.append(annotated(start, to)).toString().strip();
  }

  /** Returns code with the comments that annotate it, and no others. */
  private String annotated(int from, int to) {
    StringBuilder code = new StringBuilder();
    int start = from;
    for (int token = from; token < to; token++) {
      if (isAnnotation(token)) {
        append(start, token, code);
        code.append(code.isEmpty() || touchesPrevious(token) ? "" : " ").append(tokens.text(token));
        start = token + 1;
      }
    }
    append(start, to, code);
    return code.toString();
  }

  private void append(int from, int to, StringBuilder code) {
    int first = from;
    while (first < to && tokens.isComment(first)) {
      first++;
    }
    code.append(first == to || code.isEmpty() || touchesPrevious(first) ? "" : " ")
        .append(tokens.code(first, to));
  }

  private boolean touchesPrevious(int token) {
    return tokens.start(token) == tokens.end(token - 1);
  }

  /**
   * Returns whether a comment annotates a parameter: with a direction such as "in" or "out", or
   * between at signs as for Splint.
   */
  private boolean isAnnotation(int token) {
    return tokens.kind(token) == Tokens.Kind.BLOCK_COMMENT
        && ANNOTATION.matcher(tokens.text(token)).matches();
  }

  /**
   * Returns whether code contains every segment of a name, ignoring case and spaces. The segments
   * need not be adjacent, as in {@code A.prototype.b}.
   */
  public static boolean mentions(String code, List<String> name) {
    String text = code.toLowerCase(Locale.ROOT).replace(" ", "");
    for (String segment : name) {
      if (!text.contains(segment.toLowerCase(Locale.ROOT).replace(" ", ""))) {
        return false;
      }
    }
    return true;
  }
}
