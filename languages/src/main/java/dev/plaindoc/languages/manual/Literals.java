package dev.plaindoc.languages.manual;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the literal data in a config file that is a program in Python or JavaScript, without
 * running it. A value is a string, a list or a map. Any other expression is passed over, and gives
 * null.
 */
final class Literals {
  private static final int DEEPEST = 40;
  private static final Pattern ASSIGNMENT = Pattern.compile("(?m)^(\\w++) *+(?::[^=\\n]++)?=(?!=)");

  private final String text;
  private final boolean python;
  private int at;

  private Literals(String text, boolean python) {
    this.text = text;
    this.python = python;
  }

  /** Returns what the statements at the top level of a Python file assign. */
  static Map<String, Object> assignments(String text) {
    Map<String, Object> values = new HashMap<>();
    Literals reader = new Literals(text, true);
    for (Matcher name = ASSIGNMENT.matcher(text); name.find(reader.at); ) {
      reader.at = name.end();
      Object value = reader.value(0);
      if (value != null) {
        values.put(name.group(1), value);
      }
    }
    return values;
  }

  /** Returns the first literal in a script that follows a match of a pattern. */
  static @Nullable Object after(String pattern, String text) {
    Literals reader = new Literals(text, false);
    for (Matcher lead = Pattern.compile(pattern).matcher(text); lead.find(); ) {
      if (lead.end() < reader.at) {
        continue;
      }
      reader.at = lead.end();
      Object value = reader.value(0);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** Returns a value if it is a string, or else an empty one. */
  static String text(@Nullable Object value) {
    return value instanceof String string ? string : "";
  }

  /** Returns a value if it is a list, or else an empty one. */
  static List<?> list(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }

  /** Returns a value if it is a map, or else an empty one. */
  static Map<?, ?> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  private @Nullable Object value(int depth) {
    skipSpace(true);
    char c = peek();
    Object value =
        depth > DEEPEST
            ? null
            : startsString()
                ? strings(depth > 0)
                : c == '[' || c == '(' ? items(depth) : c == '{' ? entries(depth) : word();
    skipSpace(depth > 0);
    if (at >= text.length()
        || ",:;)]}\n".indexOf(peek()) >= 0
        || text.startsWith("satisfies ", at)
        || text.startsWith("as ", at)) {
      return value;
    }
    skipExpression(depth > 0);
    return null;
  }

  /** Returns a truth value as the string "true" or "false". */
  private @Nullable String word() {
    int start = at;
    at = TextScans.lettersEnd(text, at);
    String word = text.substring(start, at).toLowerCase(Locale.ROOT);
    return word.equals("true") || word.equals("false") ? word : null;
  }

  private Object items(int depth) {
    boolean bracketed = text.charAt(at++) == '(';
    List<Object> items = new ArrayList<>();
    boolean parted = false;
    while (hasNext()) {
      items.add(requireNonNullElse(value(depth + 1), ""));
      parted |= endItem();
    }
    return bracketed && !parted && items.size() == 1 ? items.get(0) : items;
  }

  private Object entries(int depth) {
    at++;
    Map<String, Object> entries = new LinkedHashMap<>();
    while (hasNext()) {
      int start = at;
      while (!startsString() && TextScans.isNamePart(peek())) {
        at++;
      }
      String key = at > start ? text.substring(start, at) : startsString() ? strings(true) : "";
      skipSpace(true);
      if (peek() == ':') {
        at++;
        entries.put(key, requireNonNullElse(value(depth + 1), ""));
      }
      endItem();
    }
    return entries;
  }

  /** Returns whether an item follows, or else passes the closing bracket. */
  private boolean hasNext() {
    skipSpace(true);
    boolean closes = ")]}".indexOf(peek()) >= 0;
    at += closes ? 1 : 0;
    return !closes && at < text.length();
  }

  /** Passes the rest of an item, and returns whether a comma ends it. */
  private boolean endItem() {
    skipExpression(true);
    boolean comma = peek() == ',';
    at += comma ? 1 : 0;
    return comma;
  }

  private void skipExpression(boolean inBrackets) {
    for (int depth = 0; at < text.length(); skipSpace(inBrackets || depth > 0)) {
      char c = peek();
      if (depth == 0 && ",)]}\n".indexOf(c) >= 0 && (c != '\n' || !inBrackets)) {
        return;
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (isQuote(c)) {
        string(false);
      } else {
        at++;
      }
    }
  }

  private boolean startsString() {
    return isQuote(peek())
        || (python && "ru".indexOf(peek()) >= 0 && isQuote(TextScans.charAt(text, at + 1)));
  }

  private boolean isQuote(char c) {
    return c == '"' || c == '\'' || (c == '`' && !python);
  }

  /** Reads strings that stand next to each other as one. */
  private String strings(boolean inBrackets) {
    StringBuilder joined = new StringBuilder();
    for (; startsString(); skipSpace(inBrackets)) {
      boolean raw = peek() == 'r';
      at += isQuote(peek()) ? 0 : 1;
      joined.append(string(raw));
    }
    return joined.toString();
  }

  private String string(boolean raw) {
    String single = String.valueOf(peek());
    String quote = python && text.startsWith(single.repeat(3), at) ? single.repeat(3) : single;
    boolean oneLine = quote.length() == 1 && !quote.equals("`");
    StringBuilder content = new StringBuilder();
    for (at += quote.length();
        at < text.length() && !text.startsWith(quote, at) && !(oneLine && peek() == '\n');
        at++) {
      if (peek() == '\\') {
        char escaped = TextScans.charAt(text, ++at);
        content.append(
            raw
                ? "\\" + escaped
                : escaped == 'n' ? "\n" : escaped == '\n' ? "" : String.valueOf(escaped));
      } else {
        content.append(peek());
      }
    }
    at = Math.min(text.length(), at + quote.length());
    return content.toString();
  }

  private void skipSpace(boolean overLines) {
    while (at < text.length()) {
      if (text.startsWith(python ? "#" : "//", at)) {
        at = TextScans.lineEnd(text, at);
      } else if (!python && text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
      } else if (peek() <= ' ' && (overLines || peek() != '\n')) {
        at++;
      } else {
        return;
      }
    }
  }

  private char peek() {
    return TextScans.charAt(text, at);
  }
}
