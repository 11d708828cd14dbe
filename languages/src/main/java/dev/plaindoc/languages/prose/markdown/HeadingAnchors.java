package dev.plaindoc.languages.prose.markdown;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the headings of one page the anchors that GitHub gives them. */
public final class HeadingAnchors {

  private final Map<String, Integer> repeats = new HashMap<>();

  /** Returns blocks with an anchor as the first child of each heading. */
  public List<Markup> added(List<Markup> blocks) {
    List<Markup> anchored = new ArrayList<>(blocks.size());
    for (Markup block : blocks) {
      if (block.kind() == Kind.HEADING) {
        List<Markup> children = new ArrayList<>(block.children());
        Markup own = MarkupNodes.anchor(next(Markup.plainText(block.children()).strip()));
        // A heading of the first two levels starts a topic, which takes over its own anchor.
        for (int i = 0; i < children.size() && !block.text().matches("[12]"); i++) {
          own =
              children.get(i).kind() == Kind.ANCHOR && children.get(i).anchor().equals(own.anchor())
                  ? children.remove(i)
                  : own;
        }
        children.add(0, own);
        anchored.add(block.withChildren(children));
      } else {
        boolean holdsBlocks =
            !block.children().isEmpty() && !block.children().get(0).kind().isInline();
        anchored.add(holdsBlocks ? block.withChildren(added(block.children())) : block);
      }
    }
    return anchored;
  }

  private String next(String title) {
    String plain = MarkupNodes.slug(title);
    String anchor = plain;
    while (repeats.putIfAbsent(anchor, 0) != null) {
      anchor = plain + "-" + repeats.merge(plain, 1, Integer::sum);
    }
    return anchor;
  }
}
