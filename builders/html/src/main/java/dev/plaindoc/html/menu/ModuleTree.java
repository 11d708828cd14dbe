package dev.plaindoc.html.menu;

import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.PublicModule;
import dev.plaindoc.api.model.ResolvedTopic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The view by module, on a site whose pages are files: what each exports, under its public name.
 */
public final class ModuleTree {
  private ModuleTree() {}

  /** Returns the top level of the view. */
  public static List<MenuNode> of(List<PublicModule> modules) {
    return level(modules, 0);
  }

  private static List<MenuNode> level(List<PublicModule> modules, int level) {
    Map<String, List<PublicModule>> byTitle = new LinkedHashMap<>();
    for (PublicModule module : modules) {
      if (level < module.menuPath().size()) {
        byTitle.computeIfAbsent(module.menuPath().get(level), key -> new ArrayList<>()).add(module);
      }
    }
    List<MenuNode> nodes = new ArrayList<>();
    byTitle.forEach(
        (title, below) -> {
          List<PublicModule> here =
              below.stream().filter(module -> module.menuPath().size() == level + 1).toList();
          List<MenuNode> lines = new ArrayList<>();
          here.forEach(
              module -> module.topic().ifPresent(topic -> lines.add(line("Overview", topic))));
          lines.addAll(level(below, level + 1));
          for (PublicModule module : here) {
            for (Outline.Item export : module.exports()) {
              export.topic().ifPresent(topic -> lines.add(line(export.label(), topic)));
            }
          }
          nodes.add(new MenuNode("Group", title, "", "", lines));
        });
    return nodes;
  }

  private static MenuNode line(String title, ResolvedTopic topic) {
    return new MenuNode("File", title, topic.page().address(), topic.anchor(), List.of());
  }
}
