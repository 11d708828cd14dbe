package dev.plaindoc.api.comment;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Maps the labels and image addresses on a page back to the references in its comment, so that
 * edited text can be written back.
 */
public final class LinkTargets {
  private final Map<String, String> links = new HashMap<>();
  private final Map<String, String> images = new HashMap<>();

  /** Takes a body as a page shows it, and as it was written. */
  public LinkTargets(List<Markup> resolved, List<Markup> written) {
    new MarkupVisitor() {
      @Override
      public void link(Markup node) {
        links.putIfAbsent(Markup.plainText(node.children()), node.target());
      }
    }.visit(resolved);
    new MarkupVisitor() {
      @Override
      public void image(Markup node) {
        images.putIfAbsent(fileName(node.target()), node.target());
      }
    }.visit(written);
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns the reference behind a label; a new link's label is its reference. */
  public String link(String label) {
    return links.getOrDefault(label, label);
  }

  /** Returns the path that the comment gives for the picture at an address. */
  public String image(String address) {
    return images.getOrDefault(fileName(address), address);
  }
}
