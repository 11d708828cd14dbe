package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.menu.InputNumbers;
import dev.plaindoc.core.menu.Menu;
import dev.plaindoc.core.syntax.Syntaxes;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.Tracker;
import dev.plaindoc.core.track.Whole;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The resolved documentation. It notes what is read from it, so that a rebuild can be exact. */
public final class LinkedProject implements Documentation {
  private final Project settings;
  private final Syntaxes syntaxes;
  private final Tracker tracker = new Tracker();
  private final List<LinkedPage> pages = new ArrayList<>();
  private final Definitions definitions;
  private final Linker linker = new Linker(this);
  private final Hierarchy hierarchy;
  private final Images images;
  private final Menu menu;
  private final List<Diagnostic> diagnostics;
  private final int topicCount;
  private @Nullable Map<Path, LinkedPage> byLocation;

  /**
   * Links the files of a project.
   *
   * @throws ConfigException if the menu file is wrong
   */
  public LinkedProject(SourceProject parsed) {
    settings = parsed.project();
    syntaxes = parsed.syntaxes();
    int[] numbers = InputNumbers.of(settings);
    PageAddresses addresses = new PageAddresses();
    int count = 0;
    for (SourceFile file : parsed.content()) {
      if (!file.content().isEmpty()) {
        String address =
            addresses.assign(file.input() < 0 ? 1 : numbers[file.input()], file.path());
        pages.add(new LinkedPage(this, file, pages.size(), address));
        for (SourceTopic topic : file.content()) {
          count += topic.entries().size() + (topic.is(Trait.AUTOMATIC) ? 0 : 1);
        }
      }
    }
    topicCount = count;
    definitions = new Definitions(pages, count + count / 4);
    hierarchy = new Hierarchy(pages, linker);
    images = new Images(settings, numbers, tracker);
    List<Index> candidates = new Indexes(pages, syntaxes, tracker).candidates();
    menu = Menu.arrange(settings, numbers, List.copyOf(pages), candidates, new HeadedView(pages));
    List<Diagnostic> all = new ArrayList<>(parsed.diagnostics());
    all.addAll(hierarchy.diagnostics());
    all.addAll(menu.warnings());
    diagnostics = List.copyOf(all);
  }

  @Override
  public List<Page> pages() {
    tracker.whole(Whole.PAGES);
    return Collections.unmodifiableList(pages);
  }

  @Override
  public List<MenuEntry> menu() {
    tracker.whole(Whole.MENU);
    return menu.entries();
  }

  @Override
  public List<Index> indexes() {
    tracker.whole(Whole.MENU);
    return menu.indexes();
  }

  @Override
  public Optional<ResolvedTopic> find(String link) {
    return Optional.ofNullable(linker.link(null, link)).map(Linker.Target::topic);
  }

  @Override
  public Optional<Path> image(String address) {
    return Optional.ofNullable(images.file(address));
  }

  @Override
  public List<Diagnostic> diagnostics() {
    tracker.whole(Whole.ALL);
    return diagnostics;
  }

  /** Returns the project's settings. */
  public Project settings() {
    return settings;
  }

  /** Returns the project's types and languages. */
  public Syntaxes syntaxes() {
    return syntaxes;
  }

  /** Returns what notes the reads. */
  public Tracker tracker() {
    return tracker;
  }

  /** Returns the menu with its file. */
  public Menu menuFile() {
    return menu;
  }

  /** Returns the number of topics, without those that the engine added. */
  public int topicCount() {
    return topicCount;
  }

  List<LinkedPage> linkedPages() {
    return pages;
  }

  Definitions definitions() {
    return definitions;
  }

  Linker linker() {
    return linker;
  }

  Hierarchy hierarchy() {
    return hierarchy;
  }

  Images images() {
    return images;
  }

  /** Returns the page of the source that a relative URL leads to. */
  @Nullable LinkedPage pageBeside(Path source, String url) {
    int fragment = url.indexOf('#');
    String path = (fragment < 0 ? url : url.substring(0, fragment)).replace("%20", " ");
    if (path.isEmpty() || path.endsWith(".html")) {
      return null;
    }
    try {
      return pageAt(source.resolveSibling(path));
    } catch (InvalidPathException unusable) {
      return null;
    }
  }

  synchronized @Nullable LinkedPage pageAt(Path source) {
    tracker.whole(Whole.PAGES);
    if (byLocation == null) {
      byLocation = new HashMap<>();
      for (LinkedPage page : pages) {
        Path location = page.location();
        if (location != null) {
          byLocation.put(location.toAbsolutePath().normalize(), page);
        }
      }
    }
    return byLocation.get(source.toAbsolutePath().normalize());
  }
}
