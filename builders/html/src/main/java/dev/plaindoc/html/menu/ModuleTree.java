package dev.plaindoc.html.menu;

import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.PublicModule;
import dev.plaindoc.api.model.ResolvedTopic;
import java.util.ArrayList;
import java.util.List;

/**
 * The view by module, on a site whose pages are files: what each exports, under its public name.
 */
public final class ModuleTree {
  private ModuleTree() {}

  /** Returns the top level of the view. */
  public static List<MenuNode> of(List<PublicModule> modules) {
    List<MenuNode> nodes = new ArrayList<>();
    for (PublicModule module : modules) {
      List<MenuNode> lines = new ArrayList<>();
      module.topic().ifPresent(topic -> lines.add(line("Overview", topic)));
      for (Outline.Item export : module.exports()) {
        export.topic().ifPresent(topic -> lines.add(line(export.label(), topic)));
      }
      nodes.add(new MenuNode("Group", module.title(), "", "", lines).keepingEnd());
    }
    return nodes;
  }

  private static MenuNode line(String title, ResolvedTopic topic) {
    return new MenuNode("File", title, topic.page().address(), topic.anchor(), List.of());
  }
}
