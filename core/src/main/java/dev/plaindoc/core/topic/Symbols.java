package dev.plaindoc.core.topic;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns titles and links into <em>symbols</em> (lists of name segments), so that different
 * spellings of a name compare equal.
 */
public final class Symbols {
  private Symbols() {}

  /**
   * Returns the segments of a name. They are separated by {@code .}, {@code ::} or {@code ->}
   * outside parentheses; space counts only between words, and empty parentheses at the end do not
   * count.
   */
  public static List<String> parse(String name) {
    if (isOneWord(name)) {
      return List.of(name);
    }
    List<String> segments = new ArrayList<>(4);
    StringBuilder segment = new StringBuilder();
    int depth = 0;
    boolean spaced = false;
    for (int at = 0; at < name.length(); at++) {
      char c = name.charAt(at);
      int separator = depth == 0 ? separatorLength(name, at) : 0;
      if (separator > 0) {
        finish(segment, segments);
        at += separator - 1;
      } else if (c > ' ' && c != '\u00A0') {
        int length = segment.length();
        if (spaced && length > 0 && isWordPart(c) && isWordPart(segment.charAt(length - 1))) {
          segment.append(' ');
        }
        segment.append(c);
        depth = c == '(' ? depth + 1 : c == ')' ? Math.max(0, depth - 1) : depth;
      }
      spaced = c <= ' ' || c == '\u00A0';
    }
    int length = segment.length();
    if (length > 2 && segment.indexOf("()", length - 2) >= 0) {
      segment.setLength(length - 2);
    }
    finish(segment, segments);
    return segments.isEmpty() ? List.of(name) : List.copyOf(segments);
  }

  static boolean isOneWord(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isWordPart(name.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static int separatorLength(String name, int at) {
    char c = name.charAt(at);
    if (c == '.') {
      return 1;
    }
    return (c == ':' && name.startsWith("::", at)) || (c == '-' && name.startsWith("->", at))
        ? 2
        : 0;
  }

  private static void finish(StringBuilder segment, List<String> segments) {
    if (!segment.isEmpty()) {
      segments.add(segment.toString());
      segment.setLength(0);
    }
  }

  private static boolean isWordPart(char c) {
    return (c >= 'a' && c <= 'z') || c == '_' || Character.isLetterOrDigit(c);
  }

  /** Returns a segment without the parameters at its end. */
  public static String withoutParameters(String segment) {
    int open = segment.endsWith(")") ? segment.indexOf('(') : -1;
    return open > 0 ? segment.substring(0, open) : segment;
  }

  /** Returns the last segment without its parameters, by which code knows a topic. */
  public static String bareName(List<String> symbol) {
    return withoutParameters(last(symbol));
  }

  /** Returns the last segment, or an empty string. */
  public static String last(List<String> symbol) {
    return symbol.isEmpty() ? "" : symbol.get(symbol.size() - 1);
  }

  /** Returns one symbol followed by another. */
  public static List<String> join(List<String> scope, List<String> name) {
    if (scope.isEmpty()) {
      return name;
    }
    String[] joined = scope.toArray(new String[scope.size() + name.size()]);
    for (int i = 0; i < name.size(); i++) {
      joined[scope.size() + i] = name.get(i);
    }
    return List.of(joined);
  }

  /** Returns whether a symbol starts with another. */
  public static boolean startsWith(List<String> symbol, List<String> start) {
    int length = start.size();
    if (symbol.size() < length) {
      return false;
    }
    // Names tend to differ at their ends.
    for (int i = length - 1; i >= 0; i--) {
      if (!symbol.get(i).equals(start.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether two symbols are equal. Unlike {@code List.equals}, it allocates nothing. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean areEqual(List<String> one, List<String> other) {
    return one == other || (one.size() == other.size() && startsWith(one, other));
  }

  /** Returns whether a symbol ends with another. */
  public static boolean endsWith(List<String> symbol, List<String> end) {
    int size = symbol.size();
    return size >= end.size() && symbol.subList(size - end.size(), size).equals(end);
  }

  /** Returns the argument labels in a title, where they are part of the name; else nothing. */
  public static String labelsIn(String title) {
    return title.endsWith(":)") ? title.substring(Math.max(0, title.lastIndexOf('('))) : "";
  }
}
