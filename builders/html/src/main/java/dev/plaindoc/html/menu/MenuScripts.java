package dev.plaindoc.html.menu;

import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.html.markup.DataScript;
import java.io.IOException;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes a view of the menu. A line is {@code [kind, title, target, anchor, children]}. In a large
 * menu, a large group's children go in a separate file, and its line has that file's name and range
 * of addresses, so that a page loads only the path to itself.
 */
public final class MenuScripts {
  private static final int LARGE_MENU = 400;
  private static final int LARGE_GROUP = 40;

  private final BuildContext context;
  private final String view;
  private int shards;

  private MenuScripts(BuildContext context, String view) {
    this.context = context;
    this.view = view;
  }

  /** Writes {@code menu/VIEW.js} and the files that it refers to. */
  public static void write(BuildContext context, String view, List<MenuNode> nodes)
      throws IOException {
    new MenuScripts(context, view).file("menu/" + view, nodes);
  }

  private void file(String name, List<MenuNode> nodes) throws IOException {
    int size = 0;
    for (MenuNode node : nodes) {
      size += node.size();
    }
    DataScript script = new DataScript(name);
    lines(script, nodes, size > LARGE_MENU);
    script.write(context);
  }

  private void lines(DataScript script, List<MenuNode> nodes, boolean splits) throws IOException {
    script.raw("[");
    for (MenuNode node : nodes) {
      script.next().raw("[").string(node.kind()).next().string(node.title());
      script.next().string(node.target()).next().string(node.anchor());
      if (splits && node.size() > LARGE_GROUP) {
        String shard = "menu/" + view + "-" + ++shards;
        file(shard, node.children());
        NavigableSet<String> addresses = new TreeSet<>();
        gather(node, addresses);
        script.raw(",{\"shard\":").string(shard);
        if (!addresses.isEmpty()) {
          script
              .raw(",\"first\":")
              .string(addresses.first())
              .raw(",\"last\":")
              .string(addresses.last());
        }
        script.raw("}");
      } else if (!node.children().isEmpty()) {
        lines(script.next(), node.children(), false);
      }
      script.raw("]");
    }
    script.raw("]");
  }

  private static void gather(MenuNode group, Set<String> addresses) {
    for (MenuNode node : group.children()) {
      if (!node.target().isEmpty() && !node.kind().equals("Link")) {
        addresses.add(node.target());
      }
      gather(node, addresses);
    }
  }
}
