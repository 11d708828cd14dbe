package dev.plaindoc.languages.javascript;

import dev.plaindoc.grammars.CodeTokens;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names that stand for the global object, so that a property of one is a global. Immutable. */
final class GlobalNames {
  private final CodeTokens code;
  private final Set<String> names;

  /** Starts with those that hold at the top of a file. */
  GlobalNames(CodeTokens code) {
    this(code, Set.of("window", "globalThis", "global", "exports"));
  }

  private GlobalNames(CodeTokens code, Set<String> names) {
    this.code = code;
    this.names = names;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  /** Returns the names in a wrapper such as {@code (function (root) {...})(this)}. */
  GlobalNames inside(int from, int body, int to) {
    Set<String> aliases = new HashSet<>(names);
    int parameters = code.find('(', from, body);
    int arguments = code.skip(body) == to ? to + 1 : code.skip(body);
    if (parameters == body || code.symbol(arguments) != '(') {
      return new GlobalNames(code, aliases);
    }
    int argument = arguments + 1;
    int end = code.contentEnd(arguments);
    for (String parameter : code.words(parameters + 1, code.contentEnd(parameters))) {
      int comma = code.find(',', Math.min(argument, end), end);
      List<String> words = code.words(Math.min(argument, end), comma);
      if (!words.isEmpty()
          && code.symbol(comma - 2) != '.'
          && code.find('{', argument, comma) == comma
          && (words.get(words.size() - 1).equals("this")
              || words.get(words.size() - 1).equals("self")
              || has(words.get(words.size() - 1)))) {
        aliases.add(parameter);
      }
      argument = comma + 1;
    }
    return new GlobalNames(code, aliases);
  }
}
