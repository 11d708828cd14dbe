package dev.plaindoc.core.syntax;

/**
 * Counts type parameters, which distinguish {@code Result} from {@code Result<T>}. The counts of a
 * symbol are a string with one digit for each segment, without trailing zeros, so that it is empty
 * for most topics.
 */
public final class Arities {
  private static final int MOST = 64;

  private Arities() {}

  /** Returns the count of the segment at a position. */
  public static int at(String arities, int segment) {
    return segment >= 0 && segment < arities.length() ? arities.charAt(segment) - '0' : 0;
  }

  /** Returns the counts of a scope, followed by that of the segment at a later position. */
  public static String with(String scope, int segment, int arity) {
    return arity == 0 || segment < scope.length()
        ? scope
        : scope + "0".repeat(segment - scope.length()) + (char) ('0' + Math.min(arity, MOST));
  }

  /** Returns whether the first segments of two symbols have the same counts. */
  public static boolean agree(String one, String other, int segments) {
    for (int i = Math.min(segments, Math.max(one.length(), other.length())) - 1; i >= 0; i--) {
      if (at(one, i) != at(other, i)) {
        return false;
      }
    }
    return true;
  }

  /** Counts what is in the angle brackets that open at an offset. */
  public static int inBrackets(String code, int open) {
    int count = 1;
    int depth = 0;
    for (int at = open; at < code.length(); at++) {
      char c = code.charAt(at);
      boolean arrow = c == '>' && "=-".indexOf(code.charAt(at - 1)) >= 0;
      if ("<([{".indexOf(c) >= 0) {
        depth++;
      } else if (">)]}".indexOf(c) >= 0 && !arrow && --depth == 0) {
        return count;
      } else if (c == ',' && depth == 1) {
        count++;
      }
    }
    return 0;
  }
}
