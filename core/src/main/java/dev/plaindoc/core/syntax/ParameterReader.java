package dev.plaindoc.core.syntax;

import dev.plaindoc.api.language.Language.ParameterStyle;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Tokens;
import java.util.Locale;
import java.util.Set;

/** Finds the name, type and default value of one parameter. */
final class ParameterReader {
  /** Words that say how a value is passed, and are no part of its type. */
  private static final Set<String> DIRECTIONS =
      Set.of(
          """
          in out inout input output ref byval byref optional nocopy paramarray params final as"""
              .split(" "));

  private final Tokens tokens;
  private final boolean caseSensitive;

  ParameterReader(Tokens tokens, boolean caseSensitive) {
    this.tokens = tokens;
    this.caseSensitive = caseSensitive;
  }

  /** Reads the tokens from the first up to but not including the second. */
  Parameter read(ParameterStyle style, int first, int after) {
    // A comment that annotates a parameter is no part of its type or name.
    int from = first;
    int to = after;
    while (to - from > 1 && tokens.isComment(from)) {
      from++;
    }
    while (to - from > 1 && tokens.isComment(to - 1)) {
      to--;
    }
    int sign = BracketMatcher.after(tokens, from, to);
    while (sign < to && defaultSignLength(sign) == 0) {
      sign = BracketMatcher.after(tokens, sign, to);
    }
    Parts parts =
        switch (style) {
          case NAME_COLON_TYPE -> nameColonType(from, sign);
          case NAME_TYPE -> nameType(from, sign);
          default -> typeName(from, sign);
        };
    int end = tokens.end(after - 1);
    int nameStart = parts.name < parts.afterName ? tokens.start(parts.name) : end;
    Parameter parameter =
        Parameter.of(tokens.code(parts.name, parts.afterName), tokens.start(first), nameStart, end);
    if (hasLetter(parts.type) || parts.type.equals("*")) {
      parameter = parameter.withType(parts.type);
    }
    int value = sign < to ? sign + defaultSignLength(sign) : to;
    return value < to ? parameter.withDefaultValue(tokens.code(value, to)) : parameter;
  }

  private static boolean hasLetter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private record Parts(int name, int afterName, String type) {}

  private int defaultSignLength(int token) {
    char symbol = tokens.symbol(token);
    if (symbol == '=') {
      return tokens.symbol(token + 1) == '>' ? 0 : 1;
    }
    if (symbol == ':') {
      return tokens.symbol(token + 1) == '=' ? 2 : 0;
    }
    return !caseSensitive && tokens.text(token).equalsIgnoreCase("default") && !hasSigil(token)
        ? 1
        : 0;
  }

  boolean isTypeColon(int token) {
    return tokens.symbol(token) == ':'
        && tokens.symbol(token - 1) != ':'
        && tokens.symbol(token + 1) != ':'
        && tokens.symbol(token + 1) != '=';
  }

  private Parts nameColonType(int from, int to) {
    int colon = from;
    while (colon < to && !isTypeColon(colon)) {
      colon = BracketMatcher.after(tokens, colon, to);
    }
    String type = tokens.code(afterDirections(colon + 1, to, 1), to);
    int name = colon - (tokens.symbol(colon - 1) == '?' ? 2 : 1);
    return name >= from && isWord(name)
        ? new Parts(withSigil(name, from), name + 1, type)
        : new Parts(from, colon, type);
  }

  private Parts nameType(int from, int to) {
    int first = caseSensitive ? from : afterDirections(from, to, 1);
    int name = first + 1 < to && hasSigil(first + 1) ? first + 1 : first;
    boolean joined = name + 1 < to && tokens.start(name + 1) == tokens.end(name);
    if (!isWord(name) || (caseSensitive && joined && tokens.symbol(name + 1) == '.')) {
      return new Parts(to, to, tokens.code(from, to));
    }
    int type = joined && !caseSensitive ? BracketMatcher.after(tokens, name + 1, to) : name + 1;
    int end = to;
    while (!caseSensitive && end > type + 1 && isDirection(end - 1)) {
      end--;
    }
    return new Parts(first, name + 1, tokens.code(afterDirections(type, end, 1), end));
  }

  private Parts typeName(int from, int to) {
    int first = afterAnnotations(afterDirections(afterAnnotations(from, to), to, 2), to);
    int name = -1;
    int last = first;
    for (int token = first; token < to; token = BracketMatcher.after(tokens, token, to)) {
      if (tokens.symbol(token) == '(' && tokens.symbol(token + 1) == '*' && token + 2 < to) {
        int inner = token + 2;
        String type = tokens.code(first, inner) + tokens.code(inner + 1, to);
        return isWord(inner)
            ? new Parts(inner, inner + 1, type)
            : new Parts(to, to, tokens.code(first, to));
      }
      last = tokens.symbol(token) == '[' && name >= 0 ? last : token;
      name = isWord(token) ? token : name;
    }
    if (name < 0) {
      return new Parts(from, to, "");
    }
    boolean qualified = name > first + 1 && tokens.symbol(name - 1) == ':';
    boolean keyword = tokens.kind(name) == Tokens.Kind.KEYWORD && isBuiltInType(name);
    if (name != last || qualified || (keyword && !hasSigil(name))) {
      return new Parts(to, to, tokens.code(first, to));
    }
    int start = withSigil(name, first);
    String type = tokens.code(first, start) + tokens.code(name + 1, to);
    return new Parts(start, name + 1, type.equals("*") ? "" : type);
  }

  private boolean isBuiltInType(int token) {
    return switch (tokens.text(token)) {
      case "int", "char", "long", "short", "float", "double", "bool", "unsigned" -> true;
      default -> false;
    };
  }

  private int afterAnnotations(int from, int to) {
    int token = from;
    while (true) {
      int next = token;
      if (tokens.symbol(token) == '[') {
        next = BracketMatcher.after(tokens, token, to);
      } else if (tokens.symbol(token) == '@') {
        next =
            tokens.symbol(token + 2) == '('
                ? BracketMatcher.after(tokens, token + 2, to)
                : token + 2;
      }
      if (next == token || next + 2 > to) {
        return token;
      }
      token = next;
    }
  }

  /** Passes over direction words, but leaves some tokens, since a name may be one of the words. */
  private int afterDirections(int from, int to, int left) {
    int token = from;
    while (token + 1 < to && isDirection(token) && (token + left < to || isKeyword(token))) {
      token++;
    }
    return token;
  }

  private boolean isDirection(int token) {
    if (!isWord(token) || (caseSensitive && !isKeyword(token) && !tokens.is(token, "As"))) {
      return false;
    }
    return DIRECTIONS.contains(tokens.text(token).toLowerCase(Locale.ROOT));
  }

  private int withSigil(int name, int from) {
    return name > from && hasSigil(name) ? name - 1 : name;
  }

  private boolean hasSigil(int token) {
    return "$@%".indexOf(tokens.symbol(token - 1)) >= 0
        && tokens.end(token - 1) == tokens.start(token);
  }

  private boolean isKeyword(int token) {
    return tokens.kind(token) == Tokens.Kind.KEYWORD;
  }

  private boolean isWord(int token) {
    return tokens.kind(token) == Tokens.Kind.WORD || isKeyword(token);
  }
}
