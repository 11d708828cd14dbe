package dev.plaindoc.html.menu;

import dev.plaindoc.api.model.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The view of the listings, nested by folder. */
public final class SourceTree {
  private final Map<String, SourceTree> folders = new TreeMap<>();
  private final List<MenuNode> files = new ArrayList<>();

  private SourceTree() {}

  /** Returns the top level of the view. */
  public static List<MenuNode> of(List<Listing> listings) {
    SourceTree root = new SourceTree();
    for (Listing listing : listings) {
      List<String> segments = List.of(listing.path().split("/", -1));
      SourceTree folder = root;
      for (String name : segments.subList(0, segments.size() - 1)) {
        folder = folder.folders.computeIfAbsent(name, key -> new SourceTree());
      }
      folder.files.add(
          new MenuNode(
              "File", segments.get(segments.size() - 1), listing.address(), "", List.of()));
    }
    return root.nodes();
  }

  private List<MenuNode> nodes() {
    List<MenuNode> nodes = new ArrayList<>();
    folders.forEach(
        (name, folder) -> nodes.add(new MenuNode("Group", name, "", "", folder.nodes())));
    nodes.addAll(files);
    return nodes;
  }
}
