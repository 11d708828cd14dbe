package dev.plaindoc.languages.cpp.doxygen;

import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows {@code \if} and {@code \cond} through one comment, by the labels that are enabled. */
final class DoxygenConditions {
  private static final int DEEPEST = 50;

  /** An open condition: whether its text is shown, and whether any branch of it was. */
  private record Open(boolean ranges, boolean shown, boolean taken) {}

  private final String text;
  private final Set<String> enabled;
  private final Deque<Open> open = new ArrayDeque<>();
  private int hiding;
  private int at;

  DoxygenConditions(String text, Set<String> enabled) {
    this.text = text;
    this.enabled = enabled;
  }

  static boolean isCommand(String name) {
    return switch (name) {
      case "if", "ifnot", "elseif", "else", "endif", "cond", "endcond" -> true;
      default -> false;
    };
  }

  boolean isHiding() {
    return hiding > 0;
  }

  /** Returns whether a command ends a {@code \cond} section that an earlier comment started. */
  boolean endsEarlierRange(String name) {
    return name.equals("endcond") && open.isEmpty();
  }

  /** Acts on a command, and returns the offset after its operand. */
  int apply(String name, int nameEnd) {
    at = nameEnd;
    switch (name) {
      case "if", "ifnot", "cond" -> {
        boolean holds = operand() != name.equals("ifnot");
        push(new Open(name.equals("cond"), holds, holds));
      }
      case "elseif", "else" -> {
        boolean holds = name.equals("else") || operand();
        Open before = pop();
        if (before != null) {
          push(new Open(before.ranges, holds && !before.taken, holds || before.taken));
        }
      }
      default -> pop();
    }
    return at;
  }

  private void push(Open condition) {
    open.push(condition);
    hiding += condition.shown ? 0 : 1;
  }

  private @Nullable Open pop() {
    Open closed = open.poll();
    hiding -= closed == null || closed.shown ? 0 : 1;
    return closed;
  }

  /**
   * Returns for each {@code \cond} that is left open, outermost first, whether its section is
   * shown.
   */
  List<Boolean> ranges() {
    List<Boolean> shown = new ArrayList<>();
    open.forEach(
        condition -> shown.addAll(0, condition.ranges ? List.of(condition.shown) : List.of()));
    return shown;
  }

  private boolean operand() {
    return term(0);
  }

  private boolean term(int depth) {
    at = TextScans.skipBlanks(text, at);
    char c = TextScans.charAt(text, at);
    if (depth < DEEPEST && (c == '!' || c == '(')) {
      at++;
      return c == '!' ? !term(depth + 1) : group(depth + 1);
    }
    int start = at;
    while (TextScans.isNamePart(TextScans.charAt(text, at)) || TextScans.charAt(text, at) == '-') {
      at++;
    }
    return enabled.contains(text.substring(start, at));
  }

  private boolean group(int depth) {
    boolean any = false;
    boolean all = term(depth);
    for (at = TextScans.skipBlanks(text, at);
        text.startsWith("&&", at) || text.startsWith("||", at);
        at = TextScans.skipBlanks(text, at)) {
      boolean alternative = text.charAt(at) == '|';
      at += 2;
      any |= alternative && all;
      boolean next = term(depth);
      all = next && (alternative || all);
    }
    at += TextScans.charAt(text, at) == ')' ? 1 : 0;
    return any || all;
  }
}
