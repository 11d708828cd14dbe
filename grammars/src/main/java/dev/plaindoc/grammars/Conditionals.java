package dev.plaindoc.grammars;

import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses among the branches of preprocessor conditionals without evaluating them. Branches of
 * whole declarations are all kept. Of those that hold a fragment, such as two heads for one body,
 * only the first is. A branch under {@code #if 0} is not.
 */
final class Conditionals {
  private static final int LONGEST_NESTING = 100;

  /** The state of one open conditional. */
  private static final class Open {
    int branchStart;
    boolean disabled;
    boolean keptFragment;

    /** Each branch is the rest of one declaration, even if it ends in a semicolon. */
    boolean inValue;
  }

  private final Tokens tokens;
  private final int[] positions;
  private final List<Open> open = new ArrayList<>();

  Conditionals(Tokens tokens, int[] positions) {
    this.tokens = tokens;
    this.positions = positions;
  }

  /** Takes a directive and the number of tokens kept so far, and returns how many stay kept. */
  int apply(int directive, int kept) {
    String source = tokens.source();
    int end = tokens.end(directive);
    int name = tokens.start(directive) + 1;
    while (name < end && source.charAt(name) <= ' ') {
      name++;
    }
    if (source.startsWith("if", name)) {
      Open conditional = new Open();
      conditional.branchStart = kept;
      String condition = source.substring(Math.min(end, name + 2), end).strip();
      conditional.disabled = condition.equals("0") || condition.equals("false");
      int before = kept == 0 ? -1 : positions[kept - 1];
      conditional.inValue =
          tokens.symbol(before) == '='
              || (tokens.symbol(before) == '>' && tokens.symbol(before - 1) == '=');
      open.add(conditional);
      return kept;
    }
    boolean last = source.startsWith("endif", name);
    if (open.isEmpty() || !(last || source.startsWith("el", name))) {
      return kept;
    }
    Open conditional = last ? open.remove(open.size() - 1) : open.get(open.size() - 1);
    // The last branch needs a look only if an earlier one was a fragment.
    boolean fragment =
        (!last || conditional.keptFragment)
            && open.size() < LONGEST_NESTING
            && (conditional.inValue || isFragment(conditional.branchStart, kept));
    if (!conditional.disabled && !(fragment && conditional.keptFragment)) {
      conditional.keptFragment |= fragment;
      conditional.branchStart = kept;
    }
    conditional.disabled = false;
    return conditional.branchStart;
  }

  private boolean isFragment(int from, int to) {
    int depth = 0;
    int rest = from;
    for (int at = from; at < to && depth >= 0; at++) {
      char symbol = tokens.symbol(positions[at]);
      switch (symbol) {
        case '(', '[', '{' -> depth++;
        case ')', ']', '}' -> depth--;
        default -> {}
      }
      rest = depth == 0 && (symbol == ';' || symbol == '}') ? at + 1 : rest;
    }
    if (depth != 0 || rest == to) {
      return depth != 0;
    }
    // After whole declarations may come a macro call, an access label or an end keyword.
    char last = tokens.symbol(positions[to - 1]);
    boolean head =
        (last == ')' && tokens.kind(positions[rest]) == Tokens.Kind.KEYWORD)
            || tokens.is(positions[to - 1], "const");
    return rest == from ? last != ',' : head;
  }
}
