package dev.plaindoc.languages.cpp.doxygen;

import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces a project's own commands by their text. The lines of the comment stay as they are. */
final class DoxygenAliases {
  static final int DEEPEST = 16;
  static final int LONGEST = 1 << 20;

  /** Stands for a line break in an alias, so that line numbers do not shift. */
  static final char BREAK = '\u0002';

  private static final Pattern ARGUMENT = Pattern.compile("\\\\([1-9])");

  private final Map<String, String> aliases;
  private final Set<String> active = new HashSet<>();
  private int room = LONGEST;
  private boolean exhausted;

  DoxygenAliases(Map<String, String> aliases) {
    this.aliases = aliases;
  }

  /** Returns whether an alias has been left as it was typed, because of a limit. */
  boolean isExhausted() {
    return exhausted;
  }

  String expand(String text) {
    if (aliases.isEmpty()) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\' || (c == '@' && !TextScans.isNamePart(TextScans.charAt(text, at - 1)))) {
        int end = DoxygenTranslator.nameEnd(text, at + 1);
        out.append(text, done, at);
        done = end == at + 1 ? at : call(text, at, end, out);
        at = Math.max(done - 1, at + 1);
      }
    }
    return out.append(text, done, text.length()).toString();
  }

  /** Writes what an alias stands for and returns its end; for another command, its start. */
  private int call(String text, int start, int nameEnd, StringBuilder out) {
    String name = text.substring(start + 1, nameEnd);
    boolean braced = TextScans.charAt(text, nameEnd) == '{' && room > 0;
    int close = braced ? TextScans.closing(text, nameEnd + 1, '{', '}') : text.length();
    room -= braced ? close - nameEnd : 0;
    List<String> arguments =
        close < text.length() ? arguments(name, text.substring(nameEnd + 1, close)) : List.of();
    String key = arguments.isEmpty() ? name : name + "{" + arguments.size() + "}";
    String value = aliases.get(key);
    exhausted |= value != null && (room <= 0 || active.size() == DEEPEST);
    if (value == null || room < 0 || active.size() == DEEPEST || !active.add(key)) {
      return start;
    }
    String filled =
        ARGUMENT
            .matcher(value.replace("^^", String.valueOf(BREAK)))
            .replaceAll(
                place -> {
                  int index = place.group(1).charAt(0) - '1';
                  String argument =
                      index < arguments.size() && room > 0 ? arguments.get(index) : "";
                  room -= argument.length();
                  return Matcher.quoteReplacement(argument);
                });
    room -= value.length() + 1;
    out.append(expand(filled));
    active.remove(key);
    return arguments.isEmpty() ? nameEnd : close + 1;
  }

  /** Splits arguments at commas, unless only an alias with one parameter fits. */
  private List<String> arguments(String name, String written) {
    List<String> arguments = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at <= written.length(); at++) {
      char c = TextScans.charAt(written, at);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (at == written.length()
          || (c == ',' && depth == 0 && TextScans.charAt(written, at - 1) != '\\')) {
        arguments.add(written.substring(start, at).replace("\\,", ","));
        start = at + 1;
      }
    }
    return aliases.containsKey(name + "{" + arguments.size() + "}")
        ? arguments
        : aliases.containsKey(name + "{1}") ? List.of(written.replace("\\,", ",")) : List.of();
  }
}
