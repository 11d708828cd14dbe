package dev.plaindoc.core.resolve;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.arrange.PagePlan;
import dev.plaindoc.core.resolve.define.Entity;
import dev.plaindoc.core.source.PathPatterns;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The menu of a library's reference: guides, modules with their types, other files, and indexes.
 */
final class LibraryMenu {
  private final TrackedModel model;
  private final List<PathPatterns> inputPatterns;
  private final ListMultimap<Entity, LinkedPage> inner = ArrayListMultimap.create();

  private record Entry(
      String title, Optional<Page> page, Optional<Index> index, List<MenuEntry> children)
      implements MenuEntry {
    @Override
    public Optional<String> url() {
      return Optional.empty();
    }

    @Override
    public String toString() {
      return children.isEmpty() ? title : title + children;
    }
  }

  LibraryMenu(TrackedModel model, Project project) {
    inputPatterns =
        project.inputs().stream().map(input -> new PathPatterns(input.patterns())).toList();
    this.model = model;
  }

  List<MenuEntry> entries(List<Index> indexes) {
    List<MenuEntry> guides = new ArrayList<>();
    List<MenuEntry> files = new ArrayList<>();
    List<LinkedPage> modules = new ArrayList<>();
    for (LinkedPage page : model.pages()) {
      PagePlan plan = model.head(page);
      if (plan.isOfFile()) {
        (plan.file().isCode() ? files : guides).add(link(page.title(), page));
      } else if (plan.outer() != null) {
        inner.put(plan.outer(), page);
      } else {
        modules.add(page);
      }
    }
    List<MenuEntry> entries = new ArrayList<>();
    guides.sort(Comparator.comparingInt(guide -> rank(guide.page().orElseThrow())));
    addGroup("Guides", guides, entries);
    for (LinkedPage module : modules) {
      List<MenuEntry> types = new ArrayList<>();
      addTypes(module, types);
      types.sort(Comparator.comparing(MenuEntry::title, String.CASE_INSENSITIVE_ORDER));
      types.add(0, link("Overview", module));
      entries.add(types.size() == 1 ? link(module.title(), module) : group(module.title(), types));
    }
    addGroup("Files", files, entries);
    addGroup(
        "Index",
        indexes.stream()
            .<MenuEntry>map(
                index -> new Entry(index.title(), Optional.empty(), Optional.of(index), List.of()))
            .toList(),
        entries);
    return List.copyOf(entries);
  }

  private int rank(Page guide) {
    return guide.input() < 0 ? 0 : inputPatterns.get(guide.input()).indexOf(guide.path());
  }

  private void addTypes(LinkedPage outer, List<MenuEntry> entries) {
    for (LinkedPage type : inner.get(model.head(outer).topics().get(0))) {
      entries.add(link(type.title(), type));
      addTypes(type, entries);
    }
  }

  private static void addGroup(String title, List<MenuEntry> children, List<MenuEntry> entries) {
    if (!children.isEmpty()) {
      entries.add(group(title, children));
    }
  }

  private static MenuEntry group(String title, List<MenuEntry> children) {
    return new Entry(title, Optional.empty(), Optional.empty(), List.copyOf(children));
  }

  private static MenuEntry link(String title, Page page) {
    return new Entry(title, Optional.of(page), Optional.empty(), List.of());
  }
}
