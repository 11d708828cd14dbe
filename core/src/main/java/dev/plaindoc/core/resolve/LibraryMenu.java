package dev.plaindoc.core.resolve;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.resolve.arrange.PagePlan;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.source.PathPatterns;
import dev.plaindoc.core.source.SourcePaths;
import dev.plaindoc.core.topic.Trait;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The menu of a library's reference: guides, modules with their types, other files, and indexes.
 */
final class LibraryMenu {
  private static final int DEEPEST = 32;

  private final ModelQueries model;
  private final List<Input> inputs;
  private final List<Guide> contents;
  private final List<PathPatterns> inputPatterns;
  private final ListMultimap<TopicShape, LinkedPage> inner = ArrayListMultimap.create();

  private record Entry(
      String title,
      Optional<Page> page,
      Optional<Index> index,
      Optional<String> url,
      List<MenuEntry> children)
      implements MenuEntry {

    @Override
    public String toString() {
      return children.isEmpty() ? title : title + children;
    }
  }

  LibraryMenu(ModelQueries model, Project project) {
    inputPatterns =
        project.inputs().stream().map(input -> new PathPatterns(input.includedPatterns())).toList();
    this.model = model;
    inputs = project.inputs();
    contents = project.site().guides();
  }

  List<MenuEntry> entries(List<Index> indexes) {
    List<MenuEntry> guides = new ArrayList<>();
    List<MenuEntry> files = new ArrayList<>();
    List<LinkedPage> modules = new ArrayList<>();
    List<LinkedPage> classes = new ArrayList<>();
    List<LinkedPage> prose = new ArrayList<>();
    List<LinkedPage> groups = new ArrayList<>();
    for (LinkedPage page : model.pages()) {
      PagePlan plan = model.head(page);
      if (plan.kind() == Page.Kind.GUIDE || plan.kind() == Page.Kind.ARTICLE) {
        prose.add(page);
      } else if (plan.kind() == Page.Kind.GROUP && plan.outer() == null) {
        groups.add(page);
      } else if (plan.isOfFile()) {
        (plan.file().isCode() ? files : guides).add(link(page.title(), page));
      } else if (plan.outer() != null) {
        inner.put(plan.outer(), page);
      } else {
        (plan.kind() == Page.Kind.TYPE ? classes : modules).add(page);
      }
    }
    List<MenuEntry> entries = new ArrayList<>();
    Map<Path, LinkedPage> unlisted = new HashMap<>();
    for (LinkedPage page : contents.isEmpty() ? List.<LinkedPage>of() : prose) {
      // A page that names its own subpages is nested by those.
      if (page.kind() == Page.Kind.GUIDE
          && page.input() >= 0
          && !model.head(page).topics().get(0).is(Trait.LINKS_NAMES)) {
        unlisted.put(
            SourcePaths.locate(inputs.get(page.input()).folder(), page.path())
                .toAbsolutePath()
                .normalize(),
            page);
      }
    }
    Set<LinkedPage> listed = new HashSet<>();
    List<MenuEntry> first = listed(contents, unlisted, listed);
    prose.removeIf(listed::contains);
    Map<LinkedPage, Integer> ranks = Maps.toMap(prose, this::rank);
    prose.sort(Comparator.comparing(page -> ranks.getOrDefault(page, 0)));
    guides.addAll(0, nested(prose));
    guides.addAll(0, first);
    addGroup("Guides", guides, entries);
    addGroup("Topics", groups.stream().map(this::withSubgroups).toList(), entries);
    ModulePaths paths = new ModulePaths(modules.stream().map(Page::title).toList());
    entries.addAll(moduleTree(modules, page -> paths.of(page.title()), 0));
    List<MenuEntry> global = new ArrayList<>();
    for (LinkedPage type : classes) {
      global.add(link(type.title(), type));
      addTypes(type, global);
    }
    global.sort(Comparator.comparing(MenuEntry::title, String.CASE_INSENSITIVE_ORDER));
    addGroup("Classes", global, entries);
    addGroup("Files", files, entries);
    addGroup(
        "Index",
        indexes.stream()
            .<MenuEntry>map(
                index ->
                    new Entry(
                        index.title(),
                        Optional.empty(),
                        Optional.of(index),
                        Optional.empty(),
                        List.of()))
            .toList(),
        entries);
    return List.copyOf(entries);
  }

  /** Returns a level of the tree. Under a module stand its page, its modules and its types. */
  private List<MenuEntry> moduleTree(
      List<LinkedPage> modules, Function<LinkedPage, List<String>> paths, int level) {
    Map<String, List<LinkedPage>> byTitle = new LinkedHashMap<>();
    for (LinkedPage module : modules) {
      if (level < paths.apply(module).size()) {
        byTitle
            .computeIfAbsent(paths.apply(module).get(level), key -> new ArrayList<>())
            .add(module);
      }
    }
    List<MenuEntry> entries = new ArrayList<>();
    byTitle.forEach(
        (title, below) -> {
          List<MenuEntry> lines = new ArrayList<>();
          List<MenuEntry> types = new ArrayList<>();
          for (LinkedPage module : below) {
            if (paths.apply(module).size() == level + 1) {
              // A module of Java's may have the name of one of its packages.
              boolean alone =
                  below.stream().filter(each -> paths.apply(each).size() == level + 1).count() == 1;
              lines.add(link(alone ? "Overview" : module.firstTopic().kindName(), module));
              addTypes(module, types);
            }
          }
          lines.addAll(moduleTree(below, paths, level + 1));
          types.sort(Comparator.comparing(MenuEntry::title, String.CASE_INSENSITIVE_ORDER));
          lines.addAll(types);
          entries.add(
              lines.size() == 1 && below.size() == 1
                  ? link(title, below.get(0))
                  : group(title, lines));
        });
    return entries;
  }

  /**
   * Returns the entries of a table of contents. A page that it lists twice takes the first place.
   */
  private static List<MenuEntry> listed(
      List<Guide> guides, Map<Path, LinkedPage> unlisted, Set<LinkedPage> listed) {
    List<MenuEntry> entries = new ArrayList<>();
    for (Guide guide : guides) {
      LinkedPage page = guide.file().map(unlisted::remove).orElse(null);
      List<MenuEntry> children = listed(guide.children(), unlisted, listed);
      if (page != null) {
        listed.add(page);
        entries.add(above(guide.title().isEmpty() ? page.title() : guide.title(), page, children));
      } else if (guide.url().isPresent()) {
        entries.add(
            new Entry(guide.title(), Optional.empty(), Optional.empty(), guide.url(), List.of()));
      } else if (guide.title().isEmpty()) {
        entries.addAll(children);
      } else {
        addGroup(guide.title(), children, entries);
      }
    }
    return entries;
  }

  private int rank(Page guide) {
    return guide.input() < 0 ? 0 : inputPatterns.get(guide.input()).indexOf(guide.path());
  }

  private MenuEntry withSubgroups(LinkedPage page) {
    return above(
        page,
        inner.get(model.head(page).topics().get(0)).stream().map(this::withSubgroups).toList());
  }

  /**
   * Nests each page under the first page that names it as a subpage. The home page's subpages come
   * first.
   */
  private List<MenuEntry> nested(List<LinkedPage> pages) {
    Map<TopicShape, LinkedPage> unplaced = new LinkedHashMap<>();
    pages.forEach(page -> unplaced.put(model.head(page).topics().get(0), page));
    Groups labels = model.library().groups();
    TopicShape main = labels.mainPage();
    List<MenuEntry> entries = main == null ? new ArrayList<>() : subpages(main, unplaced, 0);
    Set<String> named =
        unplaced.keySet().stream()
            .flatMap(head -> head.grouping().subpages().stream())
            .collect(Collectors.toSet());
    for (boolean all : new boolean[] {false, true}) {
      for (TopicShape head : List.copyOf(unplaced.keySet())) {
        LinkedPage page =
            all || Collections.disjoint(named, head.grouping().labels())
                ? unplaced.remove(head)
                : null;
        if (page != null) {
          entries.add(above(page, subpages(head, unplaced, 0)));
        }
      }
    }
    return entries;
  }

  private List<MenuEntry> subpages(
      TopicShape parent, Map<TopicShape, LinkedPage> unplaced, int depth) {
    List<MenuEntry> entries = new ArrayList<>();
    for (String id : depth < DEEPEST ? parent.grouping().subpages() : List.<String>of()) {
      TopicShape head = model.library().groups().labelled(id);
      LinkedPage page = head == null ? null : unplaced.remove(head);
      if (head != null && page != null) {
        entries.add(above(page, subpages(head, unplaced, depth + 1)));
      }
    }
    return entries;
  }

  private static MenuEntry above(LinkedPage page, List<MenuEntry> children) {
    return above(page.title(), page, children);
  }

  private static MenuEntry above(String title, LinkedPage page, List<MenuEntry> children) {
    return children.isEmpty()
        ? link(title, page)
        : group(
            title, Stream.concat(Stream.of(link("Overview", page)), children.stream()).toList());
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
    return new Entry(
        title, Optional.empty(), Optional.empty(), Optional.empty(), List.copyOf(children));
  }

  private static MenuEntry link(String title, Page page) {
    return new Entry(title, Optional.of(page), Optional.empty(), Optional.empty(), List.of());
  }
}
