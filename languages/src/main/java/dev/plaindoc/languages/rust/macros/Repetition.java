package dev.plaindoc.languages.rust.macros;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A part of a macro's arm such as <code>$( ... ),*</code>. */
record Repetition(List<TokenTree> body, List<TokenTree> separator, char operator, int end) {
  private static final int LONGEST_SEPARATOR = 3;

  /** Returns the repetition that starts at a position, if one does. */
  static @Nullable Repetition at(List<TokenTree> trees, int dollar) {
    if (dollar + 2 >= trees.size()
        || trees.get(dollar).symbol() != '$'
        || trees.get(dollar + 1).symbol() != '(') {
      return null;
    }
    for (int at = dollar + 2; at < Math.min(trees.size(), dollar + 3 + LONGEST_SEPARATOR); at++) {
      boolean separates =
          at == dollar + 2 && isOperator(trees, at + 1) && trees.get(at + 1).gap().isEmpty();
      if (isOperator(trees, at) && !separates) {
        return new Repetition(
            trees.get(dollar + 1).children(),
            trees.subList(dollar + 2, at),
            trees.get(at).symbol(),
            at + 1);
      }
    }
    return null;
  }

  private static boolean isOperator(List<TokenTree> trees, int at) {
    return at < trees.size() && "*+?".indexOf(trees.get(at).symbol()) >= 0;
  }

  /** Returns the names of the variables in the body, at any depth. */
  Set<String> variables() {
    Set<String> names = new HashSet<>();
    Deque<List<TokenTree>> pending = new ArrayDeque<>(List.of(body));
    while (!pending.isEmpty()) {
      List<TokenTree> trees = pending.pop();
      for (int at = 0; at < trees.size(); at++) {
        if (trees.get(at).isGroup()) {
          pending.push(trees.get(at).children());
        } else if (at > 0 && trees.get(at - 1).symbol() == '$') {
          names.add(trees.get(at).text());
        }
      }
    }
    return names;
  }
}
