package dev.plaindoc.languages.prose;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Replaces the nodes of one kind, wherever they stand in a body. */
public final class NodeRewriter {
  private NodeRewriter() {}

  /** Returns a body in which each node of a kind is replaced by the result of a function. */
  public static List<Markup> replace(
      List<Markup> nodes, Kind kind, Function<Markup, List<Markup>> replacement) {
    List<Markup> result = new ArrayList<>(nodes.size());
    for (Markup node : nodes) {
      if (node.kind() == kind) {
        result.addAll(replacement.apply(node));
      } else if (holds(node, kind)) {
        result.add(node.withChildren(replace(node.children(), kind, replacement)));
      } else {
        result.add(node);
      }
    }
    return result;
  }

  private static boolean holds(Markup node, Kind kind) {
    for (Markup child : node.children()) {
      if (child.kind() == kind || holds(child, kind)) {
        return true;
      }
    }
    return false;
  }

  /** Returns nodes from another file, which all count as on the line that includes them. */
  public static List<Markup> onLine(List<Markup> nodes, int line) {
    return nodes.stream()
        .map(
            node ->
                (node.line() == 0 ? node : node.withLines(line, line))
                    .withChildren(onLine(node.children(), line)))
        .toList();
  }
}
