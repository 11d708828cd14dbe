package dev.plaindoc.api.model;

import dev.plaindoc.api.model.Markup.Kind;
import java.util.List;

/** Takes the words out of markup. */
final class PlainText {
  private PlainText() {}

  static String of(List<Markup> nodes) {
    if (nodes.size() == 1 && nodes.get(0).kind() == Kind.TEXT) {
      return nodes.get(0).text();
    }
    StringBuilder words = new StringBuilder();
    append(nodes, words);
    return words.toString();
  }

  private static void append(List<Markup> nodes, StringBuilder words) {
    for (Markup node : nodes) {
      boolean parts = !node.kind().isInline() || node.kind() == Kind.LINE_BREAK;
      if (parts && !words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
      if (node.kind() == Kind.TEXT
          || node.kind() == Kind.CODE_BLOCK
          || node.kind() == Kind.MATH
          || node.kind() == Kind.MATH_BLOCK) {
        words.append(node.text());
      } else {
        append(node.children(), words);
      }
    }
  }
}
