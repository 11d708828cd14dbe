package dev.plaindoc.languages.prose.markdown;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Turns MyST's {@code (label)=} lines into anchors that links from any page can name. */
final class TargetLabels {
  private static final Pattern TARGET = Pattern.compile("\\(([^()\\s]++)\\)=");
  private static final Pattern TARGETS = Pattern.compile("(?:" + TARGET + "\\s*+)++");

  private TargetLabels() {}

  /** Returns blocks with their labels. One above a heading, which has its anchor, moves into it. */
  static List<Markup> read(List<Markup> blocks) {
    List<Markup> result = new ArrayList<>(blocks);
    for (int i = result.size() - 1; i >= 0; i--) {
      List<Markup> labels = labelsIn(result.get(i));
      if (labels.isEmpty()) {
        continue;
      }
      if (i + 1 < result.size() && result.get(i + 1).kind() == Kind.HEADING) {
        result.set(i, labelled(result.remove(i + 1), labels));
      } else {
        result.set(i, result.get(i).withChildren(labels));
      }
    }
    return result;
  }

  private static List<Markup> labelsIn(Markup block) {
    boolean possible =
        block.kind() == Kind.PARAGRAPH
            && !block.children().isEmpty()
            && block.children().get(0).text().startsWith("(")
            && block.children().stream().allMatch(node -> node.kind() == Kind.TEXT);
    String text = possible ? Markup.plainText(block.children()) : "";
    return TARGETS.matcher(text).matches()
        ? TARGET
            .matcher(text)
            .results()
            .map(target -> MarkupNodes.anchor(target.group(1)).withTarget(target.group(1)))
            .toList()
        : List.of();
  }

  private static Markup labelled(Markup heading, List<Markup> labels) {
    List<Markup> children = new ArrayList<>(heading.children());
    // A heading of the first two levels starts a topic, which takes over its own anchor.
    boolean keepsAnchor = !heading.text().equals("1") && !heading.text().equals("2");
    for (Markup label : labels) {
      if (keepsAnchor && label.anchor().equals(children.get(0).anchor())) {
        children.set(0, label);
      } else {
        children.add(1, label);
      }
    }
    return heading.withChildren(children);
  }
}
