package dev.plaindoc.languages.rust;

import dev.plaindoc.grammars.CodeTokens;
import java.util.ArrayList;
import java.util.List;

/** Flattens what follows {@code use}, such as {@code a::{self, b as c, d::*}}. */
final class UseTree {
  static final String GLOB = "*";

  private static final int DEEPEST = 32;

  /**
   * One imported path, as it is written.
   *
   * @param name what the module calls it; {@link #GLOB} for all of its members
   */
  record Leaf(List<String> path, String name) {}

  private UseTree() {}

  static List<Leaf> leaves(CodeTokens code, int from, int to) {
    List<Leaf> leaves = new ArrayList<>();
    add(code, List.of(), from, to, leaves);
    return leaves;
  }

  private static void add(
      CodeTokens code, List<String> prefix, int from, int to, List<Leaf> leaves) {
    List<String> path = new ArrayList<>(prefix);
    int at = from;
    for (; at < to && !code.is(at, "as"); at = code.skip(at)) {
      if (code.symbol(at) == '*') {
        leaves.add(new Leaf(path, GLOB));
        return;
      } else if (code.symbol(at) == '{') {
        int end = Math.min(to, code.contentEnd(at));
        for (int item = at + 1; item < end && path.size() < DEEPEST && code.symbol(item) != '{'; ) {
          int comma = code.find(',', item, end);
          add(code, path, item, comma, leaves);
          item = comma + 1;
        }
        return;
      } else if (code.isWord(at) && (path.isEmpty() || !code.is(at, "self"))) {
        path.add(name(code, at));
      }
    }
    if (!path.isEmpty() && from < to) {
      String name = at + 1 < to ? name(code, at + 1) : path.get(path.size() - 1);
      leaves.add(new Leaf(path, name));
    }
  }

  /** Returns a word without the prefix that makes a name of a keyword. */
  static String name(CodeTokens code, int at) {
    String text = code.text(at);
    return text.startsWith("r#") ? text.substring(2) : text;
  }
}
