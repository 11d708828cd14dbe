package dev.plaindoc.languages.cpp.preprocessor;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Works out the value of an {@code #if}, and whether that rests on a macro which is not known. */
final class Condition {
  /** The binary operators, from the loosest to the tightest. */
  private static final List<List<String>> LEVELS =
      Stream.of("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
          .map(level -> List.of(level.split(" ")))
          .toList();

  private static final int DEEPEST = 100;

  /** Marks the next number as only assumed. No source has this as a single token. */
  static final String DOUBT = "??";

  private static final Set<String> PAIRS = Set.of("||", "&&", "==", "!=", "<=", ">=", "<<", ">>");
  private static final Set<String> PREFIXES = Set.of("!", "-", "+", "~", DOUBT);

  /**
   * A number.
   *
   * @param sure whether it is the same whatever the unknown macros are
   */
  record Value(long number, boolean sure) {
    static final Value UNKNOWN = new Value(0, false);

    static Value of(boolean holds, boolean sure) {
      return new Value(holds ? 1 : 0, sure);
    }

    boolean holds() {
      return number != 0;
    }
  }

  private final List<PreprocessingToken> pieces;
  private final boolean complete;
  private int at;
  private int depth;

  private Condition(List<PreprocessingToken> pieces, boolean complete) {
    this.pieces = pieces;
    this.complete = complete;
  }

  /**
   * Evaluates an expression whose macros have been replaced.
   *
   * @param complete whether a name that is left is surely undefined
   */
  static Value evaluate(List<PreprocessingToken> pieces, boolean complete) {
    Condition condition = new Condition(pieces, complete);
    Value value = condition.choice();
    return condition.at == pieces.size() ? value : Value.UNKNOWN;
  }

  private String peek(int ahead) {
    return at + ahead < pieces.size() ? pieces.get(at + ahead).text() : "";
  }

  private boolean take(String text) {
    boolean comes = peek(0).equals(text);
    at += comes ? 1 : 0;
    return comes;
  }

  private Value choice() {
    if (depth++ > DEEPEST) {
      return Value.UNKNOWN;
    }
    Value value = binary(0);
    if (take("?")) {
      Value then = choice();
      take(":");
      Value otherwise = choice();
      Value chosen = value.holds() ? then : otherwise;
      value = new Value(chosen.number, chosen.sure && value.sure);
    }
    depth--;
    return value;
  }

  private Value binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    Value left = binary(level + 1);
    for (String operator = operator();
        LEVELS.get(level).contains(operator);
        operator = operator()) {
      at += operator.length();
      left = apply(operator, left, binary(level + 1));
    }
    return left;
  }

  private String operator() {
    String pair = peek(1).isEmpty() ? "" : peek(0).concat(peek(1));
    return PAIRS.contains(pair) ? pair : peek(0);
  }

  private static Value apply(String operator, Value left, Value right) {
    long a = left.number;
    long b = right.number;
    boolean sure = left.sure && right.sure;
    return switch (operator) {
      case "||" ->
          Value.of(a != 0 || b != 0, sure || (left.sure && a != 0) || (right.sure && b != 0));
      case "&&" ->
          Value.of(a != 0 && b != 0, sure || (left.sure && a == 0) || (right.sure && b == 0));
      case "==" -> Value.of(a == b, sure);
      case "!=" -> Value.of(a != b, sure);
      case "<" -> Value.of(a < b, sure);
      case ">" -> Value.of(a > b, sure);
      case "<=" -> Value.of(a <= b, sure);
      case ">=" -> Value.of(a >= b, sure);
      case "|" -> new Value(a | b, sure);
      case "^" -> new Value(a ^ b, sure);
      case "&" -> new Value(a & b, sure);
      case "<<" -> new Value(a << b, sure);
      case ">>" -> new Value(a >> b, sure);
      case "+" -> new Value(a + b, sure);
      case "-" -> new Value(a - b, sure);
      case "*" -> new Value(a * b, sure);
      default -> b == 0 ? Value.UNKNOWN : new Value(operator.equals("/") ? a / b : a % b, sure);
    };
  }

  private Value unary() {
    int first = at;
    while (PREFIXES.contains(peek(0))) {
      at++;
    }
    List<PreprocessingToken> prefixes = pieces.subList(first, at);
    Value value = primary();
    for (int i = prefixes.size() - 1; i >= 0; i--) {
      value =
          switch (prefixes.get(i).text()) {
            case "!" -> Value.of(!value.holds(), value.sure);
            case "-" -> new Value(-value.number, value.sure);
            case "~" -> new Value(~value.number, value.sure);
            case DOUBT -> new Value(value.number, false);
            default -> value;
          };
    }
    return value;
  }

  private Value primary() {
    if (take("(")) {
      Value inner = choice();
      return take(")") ? inner : Value.UNKNOWN;
    }
    String text = peek(0);
    at += text.isEmpty() ? 0 : 1;
    if (text.isEmpty() || !Character.isJavaIdentifierStart(text.charAt(0))) {
      return number(text);
    }
    for (int nesting = 0; at < pieces.size() && (nesting > 0 || peek(0).equals("(")); at++) {
      nesting += pieces.get(at).nesting();
    }
    return Value.of(text.equals("true"), complete || text.equals("true") || text.equals("false"));
  }

  private static Value number(String text) {
    int end = text.length();
    while (end > 0 && "uUlL".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    try {
      return new Value(Long.decode(text.substring(0, end).replace("'", "")), true);
    } catch (NumberFormatException notANumber) {
      return Value.UNKNOWN;
    }
  }
}
