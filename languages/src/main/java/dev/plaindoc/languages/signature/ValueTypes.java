package dev.plaindoc.languages.signature;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.grammars.CodeTokens;
import dev.plaindoc.grammars.WordSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spells the type of an expression for the engine to work out later: literals, casts, comparisons,
 * and chains of names, members and calls. Anything else is unknown. Create one for each expression
 * or body, since it has a fixed number of steps.
 */
public abstract class ValueTypes {
  /** Stands for a part whose type is not known. */
  protected static final String UNKNOWN = "%unknown()";

  private static final int MOST_STEPS = 120;
  private static final int LONGEST = 1500;
  private static final int MOST_TOKENS = 4000;
  private static final WordSet TESTS = new WordSet("instanceof in is");

  /** The file's code. */
  protected final CodeTokens code;

  /** The brackets of the parameters that are in scope, the innermost first. */
  protected final Deque<Integer> parameterLists = new ArrayDeque<>();

  private final String truth;
  private final String integer;
  private int steps;

  /** Takes the names of the language's types for truth values and for plain integers. */
  protected ValueTypes(CodeTokens code, String truth, String integer) {
    this.code = code;
    this.truth = truth;
    this.integer = integer;
  }

  /** Returns the type of a string, a character or a number. */
  protected abstract String literal(int at, boolean exact);

  /** Returns the type of a name that is no declaration of the file; null for any other. */
  protected @Nullable String local(int word) {
    for (int list : parameterLists) {
      int end = code.contentEnd(list);
      for (int at = list + 1; at < end; at++) {
        if (code.is(at, code.text(word))) {
          return parameter(list, at, end);
        }
      }
    }
    return null;
  }

  /** Returns a parameter's type, unless the body may narrow it or it is variadic. */
  private String parameter(int list, int name, int end) {
    int to = name + 2;
    while (to < end && code.symbol(to) != ',' && code.symbol(to) != '=') {
      to = code.skipWithTypeArguments(to, end);
    }
    boolean plain =
        (name == list + 1 || code.symbol(name - 1) == ',') && code.symbol(name + 1) == ':';
    String type = code.text(name + 2, Math.min(to, end));
    return plain && type.matches("(?!unknown$|any$)[\\w$.]++(?:<.*>|\\[])*+") ? type : UNKNOWN;
  }

  /** Returns the type of a bracket or a keyword that starts an expression, and where that ends. */
  protected @Nullable Primary primary(int from, int to, boolean exact) {
    return null;
  }

  /** The start of a chain of members and calls. */
  public record Primary(String type, int end) {}

  /** Returns what to report of a type: an empty string if nothing is known. */
  protected static String reported(String type) {
    return type.equals(UNKNOWN) || type.length() > LONGEST ? "" : type;
  }

  /** Returns the type of an expression, given the position of its function's parameters or -1. */
  public final String ofExpression(int parameters, int from, int to) {
    if (parameters >= 0) {
      parameterLists.push(parameters);
    }
    return reported(type(from, to, false));
  }

  /**
   * Returns the type of a range.
   *
   * @param exact whether a literal is a type of its own
   */
  protected String type(int from, int to, boolean exact) {
    if (from >= to || ++steps > MOST_STEPS) {
      return UNKNOWN;
    }
    int loosest = -1;
    int rank = Integer.MAX_VALUE;
    int count = 0;
    for (int at = next(from, to); at < to; at = next(at, to)) {
      int own = ++count > MOST_TOKENS ? 0 : rank(at);
      if (own < rank || (own == rank && own == 4)) {
        loosest = at;
        rank = own;
      }
    }
    return switch (rank) {
      case 0 -> UNKNOWN;
      case 1 -> {
        int colon = code.find(':', loosest, to);
        yield code.find('?', loosest + 1, colon) < colon || code.symbol(loosest + 1) == ':'
            ? UNKNOWN
            : either(List.of(type(loosest + 1, colon, false), type(colon + 1, to, false)));
      }
      case 2 -> either(List.of(type(from, loosest, false), type(loosest + 2, to, false)));
      case 3 -> truth;
      case 4 -> cast(from, loosest, to);
      case 5 ->
          code.symbol(loosest) == '+' && loosest == from + 1 && isText(from)
              ? literal(from, false)
              : either(List.of(integer, type(from, loosest, false), type(loosest + 1, to, false)));
      default -> unary(from, to, exact);
    };
  }

  private boolean isText(int at) {
    return code.kind(at) == Tokens.Kind.STRING && "\"`".indexOf(code.text(at).charAt(0)) >= 0;
  }

  /** Returns the next position, after type arguments that are joined to a name. */
  private int next(int at, int to) {
    boolean arguments = code.symbol(at) == '<' && code.end(at - 1) == code.start(at);
    return arguments ? code.skipWithTypeArguments(at, to) : code.skip(at);
  }

  /** Returns how tightly the operator at a position binds; zero for one that is not understood. */
  private int rank(int at) {
    char sign = code.symbol(at);
    boolean spaced = code.end(at - 1) < code.start(at);
    if (sign == 0) {
      return code.symbol(at - 1) == '.'
          ? Integer.MAX_VALUE
          : code.isAny(at, TESTS)
              ? 3
              : code.is(at, "as") || code.is(at, "satisfies") ? 4 : Integer.MAX_VALUE;
    }
    if (code.isPair(at, '|', '|') || code.isPair(at, '&', '&') || code.isPair(at, '?', '?')) {
      return 2;
    }
    if (!spaced || "([{.".indexOf(sign) >= 0) {
      return Integer.MAX_VALUE;
    }
    if ("=!<>".indexOf(sign) >= 0 && code.isPair(at, sign, '=')) {
      return 3;
    }
    boolean alone = code.end(at) < code.start(at + 1);
    return switch (sign) {
      case '?' -> 1;
      case '<', '>' -> alone ? 3 : 0;
      case '+', '-', '*', '/', '%' -> alone ? 5 : Integer.MAX_VALUE;
      case '=' -> code.isPair(at, '=', '>') ? Integer.MAX_VALUE : 0;
      default -> Integer.MAX_VALUE;
    };
  }

  private String cast(int from, int keyword, int to) {
    if (code.is(keyword, "satisfies") || code.is(keyword + 1, "const")) {
      return type(from, keyword, code.is(keyword + 1, "const"));
    }
    char sign = code.symbol(keyword + 1);
    int type = sign == '?' || sign == '!' ? keyword + 2 : keyword + 1;
    return type < to ? code.text(type, to) + (sign == '?' ? "?" : "") : UNKNOWN;
  }

  /** Returns the type that some expressions all have. */
  protected static String either(List<String> types) {
    List<String> distinct = types.stream().distinct().toList();
    return distinct.contains(UNKNOWN)
        ? UNKNOWN
        : distinct.size() == 1 ? distinct.get(0) : "%either(" + String.join(", ", distinct) + ")";
  }

  private String unary(int from, int to, boolean exact) {
    if (code.symbol(from) == '!') {
      return truth;
    }
    int literal = code.symbol(from) == '-' ? from + 1 : from;
    Tokens.Kind kind = code.kind(literal);
    if (literal == to - 1 && (kind == Tokens.Kind.STRING || kind == Tokens.Kind.NUMBER)) {
      return literal(literal, exact && literal == from);
    }
    if (to - from == 1 && (code.is(from, "true") || code.is(from, "false"))) {
      return exact ? code.text(from) : truth;
    }
    Primary primary = primary(from, to, exact);
    if (primary == null && code.symbol(from) == '(') {
      primary = new Primary(type(from + 1, code.contentEnd(from), exact), code.skip(from));
    }
    primary = primary != null || !code.isWord(from) ? primary : path(from, to);
    return primary == null ? UNKNOWN : chain(primary, to);
  }

  /** A path may lead through modules and types, or else through the members of values. */
  protected final Primary path(int from, int to) {
    String local = code.kind(from) == Tokens.Kind.KEYWORD ? UNKNOWN : local(from);
    if (local != null) {
      return new Primary(local, from + 1);
    }
    String type = "%typeof(" + code.text(from) + ")";
    int end = from + 1;
    for (; end + 1 < to && code.symbol(end) == '.' && code.isWord(end + 1); end += 2) {
      String path = String.join(".", code.words(from, end + 2));
      type = "%typeof(" + path + ", " + member(type, end + 1) + ")";
    }
    return new Primary(type, end);
  }

  private String member(String type, int name) {
    return "%index(" + type + ", \"" + code.text(name) + "\")";
  }

  private String chain(Primary primary, int to) {
    String type = primary.type;
    int at = primary.end;
    while (at < to && !type.equals(UNKNOWN) && type.length() < LONGEST) {
      int open = code.symbol(at) == '<' ? code.skipWithTypeArguments(at, to) : at;
      if (code.symbol(at) == '.' && code.isWord(at + 1)) {
        type = member(type, at + 1);
        at += 2;
      } else if (open < to && code.symbol(open) == '(') {
        type = call(type, at, open);
        at = code.skip(open);
      } else {
        return UNKNOWN;
      }
    }
    return at < to ? UNKNOWN : type;
  }

  /** Returns the result of a call whose type arguments, if any, stand before its parenthesis. */
  protected final String call(String callee, int typeArguments, int open) {
    StringBuilder call =
        new StringBuilder("%").append(TypeExpr.CALL).append('(').append(callee).append(", [");
    call.append(code.text(typeArguments + 1, open - 1)).append(']');
    for (int[] argument : items(open)) {
      String type = type(argument[0], argument[1], true);
      call.append(", ").append(type.length() > LONGEST / 2 ? UNKNOWN : type);
    }
    return call.append(')').toString();
  }

  /** Returns the ranges between the commas in a bracket. */
  protected final List<int[]> items(int bracket) {
    List<int[]> items = new ArrayList<>();
    int end = code.contentEnd(bracket);
    for (int from = bracket + 1; from < end; ) {
      int to = from;
      while (to < end && code.symbol(to) != ',') {
        to = next(to, end);
      }
      items.add(new int[] {from, Math.min(to, end)});
      from = to + 1;
    }
    return items;
  }
}
