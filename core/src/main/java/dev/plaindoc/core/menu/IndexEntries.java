package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.ConfigFile;
import dev.plaindoc.core.config.TopicTypes;
import dev.plaindoc.core.menu.MenuFileEntry.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches the menu's index entries with the indexes. One that the user deletes goes on the {@code
 * Don't Index} list.
 */
final class IndexEntries {
  private static final String GENERAL = "General";

  private final Project project;
  private final ConfigFile file;
  private final Map<String, Index> candidates = new LinkedHashMap<>();
  private @Nullable TopicTypes types;

  IndexEntries(Project project, ConfigFile file, List<Index> candidateIndexes) {
    this.project = project;
    this.file = file;
    for (Index index : candidateIndexes) {
      candidates.put(index.type().isPresent() ? index.type().get().name() : GENERAL, index);
    }
  }

  /** Reports each entry that names none of the types. */
  void check(MenuFile menu, MenuFile previous, TopicTypes known) {
    types = known;
    dropRetired(menu, previous);
    for (MenuFileEntry entry : menu.root.all(Kind.INDEX)) {
      typeOf(entry, true);
    }
    for (MenuFileEntry ban : menu.bans.values()) {
      typeOf(ban, true);
    }
  }

  /** Returns the indexes to build. An entry whose index is empty stays in the file, unseen. */
  List<Index> update(MenuFile menu, MenuFile previous, @Nullable NaturalDocsView limit) {
    dropRetired(menu, previous);
    Set<String> listed = new HashSet<>();
    for (MenuFileEntry entry : menu.root.all(Kind.INDEX)) {
      String type = typeOf(entry, true);
      entry.index = candidates.get(type);
      if (entry.title.isEmpty() && entry.index != null) {
        entry.title = entry.index.title();
      }
      listed.add(type);
    }
    Set<String> banned = new HashSet<>();
    for (Iterator<MenuFileEntry> bans = menu.bans.values().iterator(); bans.hasNext(); ) {
      String type = typeOf(bans.next(), true);
      if (listed.contains(type) || !banned.add(type)) {
        bans.remove();
      }
    }
    for (MenuFileEntry entry : previous.root.all(Kind.INDEX)) {
      String type = typeOf(entry, false);
      if (!type.isEmpty() && !listed.contains(type) && banned.add(type)) {
        Index index = candidates.get(type);
        TopicType known =
            index == null || TopicTypes.isNewer(type) ? null : index.type().orElse(null);
        menu.bans.put(known == null ? type : known.pluralName(), entry);
      }
    }
    List<Index> shown = new ArrayList<>();
    for (Map.Entry<String, Index> candidate : candidates.entrySet()) {
      String type = candidate.getKey();
      if (!banned.contains(type)
          && (listed.contains(type) || limit == null || limit.lists(candidate.getValue()))) {
        shown.add(candidate.getValue());
        if (!listed.contains(type)) {
          add(menu.root, type, candidate.getValue());
        }
      }
    }
    return shown;
  }

  /**
   * Drops the entries for topic types that have been deleted. A name that the last run accepted is
   * not reported as a typo.
   */
  private void dropRetired(MenuFile menu, MenuFile previous) {
    List<MenuFileEntry> accepted = previous.root.all(Kind.INDEX);
    accepted.addAll(previous.bans.values());
    Set<String> retired = new HashSet<>();
    for (MenuFileEntry entry : accepted) {
      if (typeOf(entry, false).isEmpty()) {
        retired.add(entry.target);
      }
    }
    if (!retired.isEmpty()) {
      menu.bans.keySet().removeAll(retired);
      menu.root.prune(node -> node.kind == Kind.INDEX && retired.contains(node.target));
    }
  }

  /** Returns the name of the entry's topic type, or an empty string if there is no such type. */
  private String typeOf(MenuFileEntry entry, boolean report) {
    String name = entry.target;
    if (name.isEmpty() || name.equalsIgnoreCase(GENERAL) || name.equalsIgnoreCase("Everything")) {
      return GENERAL;
    }
    if (candidates.containsKey(name)) {
      return name;
    }
    if (types == null) {
      types = TopicTypes.load(project);
    }
    TopicType type = types.named(name);
    if (type == null && report) {
      file.error(entry.line, types.unknown(name));
    }
    return type == null ? "" : type.name();
  }

  private static void add(MenuFileEntry root, String type, Index index) {
    boolean general = type.equals(GENERAL);
    MenuFileEntry entry =
        new MenuFileEntry(
            Kind.INDEX, general ? "Everything" : index.title(), general ? "" : type, 0);
    entry.index = index;
    entry.unplaced = true;
    MenuFileEntry home = groupOfIndexes(root);
    if (home == null) {
      home = MenuFileEntry.group("Index");
      home.unplaced = true;
      root.children.add(home);
    }
    home.children.add(entry);
  }

  private static @Nullable MenuFileEntry groupOfIndexes(MenuFileEntry group) {
    for (MenuFileEntry child : group.children) {
      MenuFileEntry found = child.kind == Kind.INDEX ? group : groupOfIndexes(child);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
