package dev.plaindoc.languages.java;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Computes a constant expression of whole numbers and strings, and gives up on any other. */
final class ConstantExpression {
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|[\\w.]++|<<|>>>?|\\S");

  /** The binary operators, from the loosest to the tightest. */
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("<<", ">>", ">>>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private final Deque<String> tokens;
  private final UnaryOperator<String> constants;

  private ConstantExpression(String code, UnaryOperator<String> constants) {
    this.tokens = new ArrayDeque<>(TOKEN.matcher(code).results().map(MatchResult::group).toList());
    this.constants = constants;
  }

  /**
   * Returns the value as a literal.
   *
   * @param constants gives the value of another constant as a literal, or an empty string
   */
  static Optional<String> valueOf(String code, boolean isLong, UnaryOperator<String> constants) {
    try {
      Object value = new ConstantExpression(code, constants).evaluate();
      return Optional.of(
          value instanceof String text ? '"' + text + '"' : value + (isLong ? "L" : ""));
    } catch (IllegalArgumentException | ArithmeticException unknown) {
      return Optional.empty();
    }
  }

  /** Returns an {@code Integer}, a {@code Long}, or a string with its escapes as written. */
  private Object evaluate() {
    Object value = binary(0);
    if (!tokens.isEmpty()) {
      throw new IllegalArgumentException(tokens.peek());
    }
    return value;
  }

  private Object binary(int level) {
    if (level == LEVELS.size()) {
      return operand();
    }
    Object value = binary(level + 1);
    while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.peek())) {
      value = apply(tokens.pop(), value, binary(level + 1));
    }
    return value;
  }

  private Object operand() {
    String token = requireNonNullElse(tokens.poll(), "");
    if (token.equals("(")) {
      Object value = binary(0);
      tokens.poll();
      return value;
    }
    if (token.equals("-") || token.equals("~")) {
      return apply(token.equals("-") ? "*" : "^", -1, operand());
    }
    if (token.length() > 1 && token.startsWith("\"")) {
      return token.substring(1, token.length() - 1);
    }
    if (token.matches("[A-Za-z_].*")) {
      return new ConstantExpression(constants.apply(token), name -> "").evaluate();
    }
    String digits = token.replaceAll("_|[lL]$", "");
    long number =
        digits.matches("0[bB].*") ? Long.parseLong(digits.substring(2), 2) : Long.decode(digits);
    return sized(number, token.matches(".*[lL]"));
  }

  private static Object apply(String operator, Object left, Object right) {
    if (!(left instanceof Number first && right instanceof Number second)) {
      if (operator.equals("+")) {
        return left.toString() + right;
      }
      throw new IllegalArgumentException(operator);
    }
    boolean shifts = operator.length() > 1;
    boolean wide = left instanceof Long || (right instanceof Long && !shifts);
    long one = first.longValue();
    long other =
        shifts
            ? second.longValue() & (wide ? Long.SIZE - 1 : Integer.SIZE - 1)
            : second.longValue();
    return sized(
        switch (operator) {
          case "|" -> one | other;
          case "^" -> one ^ other;
          case "&" -> one & other;
          case "<<" -> one << other;
          case ">>" -> one >> other;
          case ">>>" -> (wide ? one : Integer.toUnsignedLong(first.intValue())) >>> other;
          case "+" -> one + other;
          case "-" -> one - other;
          case "*" -> one * other;
          case "/" -> one / other;
          default -> one % other;
        },
        wide);
  }

  private static Object sized(long number, boolean wide) {
    if (wide) {
      return number;
    }
    return (int) number;
  }
}
