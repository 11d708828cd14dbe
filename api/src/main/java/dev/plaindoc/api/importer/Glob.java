package dev.plaindoc.api.importer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A pattern of paths. {@code ?} is one character and {@code *} any run of them, neither of which
 * crosses a slash. {@code **} crosses slashes, and with a slash after it stands for any number of
 * folders, none included. Matching takes time in proportion to the pattern's length times the
 * path's. Immutable.
 */
public final class Glob {
  private static final int MOST_ALTERNATIVES = 256;

  private enum Kind {
    ONE,
    IN_NAME,
    ANYTHING,
    FOLDERS
  }

  /**
   * One character or wildcard.
   *
   * @param takes the code points that it matches or, for folders, ends with
   */
  private record Step(Kind kind, IntPredicate takes) {}

  private final List<List<Step>> alternatives;

  private Glob(List<List<Step>> alternatives) {
    this.alternatives = alternatives;
  }

  /** Reads a pattern as a project's settings write it, where all other characters are literal. */
  public static Glob of(String pattern) {
    return new Glob(List.of(steps(pattern, false)));
  }

  /**
   * Reads a pattern as a shell writes it, also with {@code [a-c]}, {@code [!a]} and <code>{a,b}
   * </code>.
   */
  public static Glob withClasses(String pattern) {
    List<List<Step>> alternatives = new ArrayList<>();
    expand(pattern, alternatives);
    return new Glob(alternatives);
  }

  private static void expand(String pattern, List<List<Step>> alternatives) {
    int close = pattern.indexOf('}');
    int open = pattern.lastIndexOf('{', close);
    if (open < 0 || alternatives.size() >= MOST_ALTERNATIVES) {
      alternatives.add(steps(pattern, true));
      return;
    }
    for (String choice : pattern.substring(open + 1, close).split(",", -1)) {
      expand(pattern.substring(0, open) + choice + pattern.substring(close + 1), alternatives);
    }
  }

  private static List<Step> steps(String pattern, boolean classes) {
    List<Step> steps = new ArrayList<>();
    for (int at = 0; at < pattern.length(); ) {
      int c = pattern.codePointAt(at);
      int close = classes && c == '[' ? pattern.indexOf(']', at + 2) : -1;
      if (pattern.startsWith("**", at)) {
        boolean folders = pattern.startsWith("**/", at);
        steps.add(new Step(folders ? Kind.FOLDERS : Kind.ANYTHING, any -> !folders || any == '/'));
        at += folders ? 3 : 2;
      } else if (close >= 0) {
        steps.add(new Step(Kind.ONE, characterClass(pattern.substring(at + 1, close))));
        at = close + 1;
      } else {
        IntPredicate takes = c == '*' || c == '?' ? any -> any != '/' : any -> any == c;
        steps.add(new Step(c == '*' ? Kind.IN_NAME : Kind.ONE, takes));
        at += Character.charCount(c);
      }
    }
    return steps;
  }

  private static IntPredicate characterClass(String text) {
    boolean negated = text.startsWith("!") || text.startsWith("^");
    int[] members = text.codePoints().skip(negated ? 1 : 0).toArray();
    BitSet set = new BitSet();
    for (int i = 0; i < members.length; i++) {
      boolean range = i + 2 < members.length && members[i + 1] == '-';
      set.set(members[i], Math.max(members[i], members[range ? i + 2 : i]) + 1);
      i += range ? 2 : 0;
    }
    return c -> c != '/' && set.get(c) != negated;
  }

  /** Returns whether the pattern matches the whole of a path. */
  public boolean matches(String path) {
    for (List<Step> steps : alternatives) {
      // The offsets in the path at which the steps so far can end.
      BitSet ends = new BitSet(path.length() + 1);
      ends.set(0);
      for (int i = 0; i < steps.size() && !ends.isEmpty(); i++) {
        ends = advance(steps.get(i), ends, path);
      }
      if (ends.get(path.length())) {
        return true;
      }
    }
    return false;
  }

  private static BitSet advance(Step step, BitSet starts, String path) {
    BitSet ends = new BitSet(path.length() + 1);
    if (step.kind != Kind.ONE) {
      ends.or(starts);
    }
    int limit = step.kind == Kind.ONE ? Math.min(starts.length(), path.length()) : path.length();
    for (int at = starts.nextSetBit(0); at < limit; ) {
      int c = path.codePointAt(at);
      boolean reached =
          switch (step.kind) {
            case ANYTHING, FOLDERS -> true;
            case IN_NAME -> ends.get(at);
            case ONE -> starts.get(at);
          };
      at += Character.charCount(c);
      if (reached && step.takes.test(c)) {
        ends.set(at);
      }
    }
    return ends;
  }
}
