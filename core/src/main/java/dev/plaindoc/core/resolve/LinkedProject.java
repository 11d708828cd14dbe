package dev.plaindoc.core.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.encoding.Decoder;
import dev.plaindoc.core.encoding.Encodings;
import dev.plaindoc.core.menu.InputNumbers;
import dev.plaindoc.core.menu.Menu;
import dev.plaindoc.core.source.SourcePaths;
import dev.plaindoc.core.syntax.Syntaxes;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.Tracker;
import dev.plaindoc.core.track.Whole;
import dev.plaindoc.core.work.Workers;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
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
  private final Inventories inventories;
  private final List<SourceListing> listings = new ArrayList<>();
  private final Menu menu;
  private List<Diagnostic> diagnostics;
  private SourceProject parsed;
  private boolean revised;
  private volatile long menuSum;
  private final int topicCount;
  private @Nullable Map<Path, LinkedPage> byLocation;

  /**
   * Links the files of a project.
   *
   * @throws dev.plaindoc.api.ConfigException if the menu file is wrong
   */
  public LinkedProject(SourceProject parsed, Workers workers) {
    this.parsed = parsed;
    settings = parsed.project();
    syntaxes = parsed.syntaxes();
    int[] numbers = InputNumbers.of(settings);
    PageAddresses addresses = new PageAddresses();
    int count = 0;
    for (SourceFile file : parsed.content()) {
      if (!parsed.isListed(file)) {
        continue;
      }
      add(file, addresses.assign(file.input() < 0 ? 1 : numbers[file.input()], file.path()));
      for (SourceTopic topic : file.content()) {
        count += topic.entries().size() + (topic.is(Trait.AUTOMATIC) ? 0 : 1);
      }
    }
    topicCount = count;
    Supplier<Menu> arranged = workers.alongside(() -> arrangeMenu(numbers));
    definitions = new Definitions(pages, count + count / 4);
    hierarchy = new Hierarchy(pages, linker);
    images = new Images(this, numbers);
    menu = arranged.get();
    List<Diagnostic> all = new ArrayList<>(parsed.diagnostics());
    all.addAll(hierarchy.diagnostics());
    inventories = new Inventories(settings, all);
    all.addAll(menu.warnings());
    diagnostics = List.copyOf(all);
  }

  /** Needs the pages, but not their names or hierarchy. */
  private Menu arrangeMenu(int[] numbers) {
    List<Index> candidates = new Indexes(pages, syntaxes, tracker).candidates();
    return Menu.arrange(settings, numbers, List.copyOf(pages), candidates, new HeadedView(pages));
  }

  /**
   * Takes over the files of a later parse, if they differ only in their comments' text and in their
   * lines. This is for a documentation that no one else holds.
   *
   * @return whether they do; if not, nothing has changed
   */
  @SuppressWarnings("ReferenceEquality") // A file that was not parsed again is the same object.
  public boolean takeTextFrom(SourceProject later) {
    List<SourceFile> files = parsed.content();
    if (later.syntaxes() != syntaxes
        || later.content().size() != files.size()
        || diagnostics.size() > parsed.diagnostics().size()) {
      return false;
    }
    for (int i = 0; i < files.size(); i++) {
      if (files.get(i) != later.content().get(i)
          && !files.get(i).hasShapeOf(later.content().get(i))) {
        return false;
      }
    }
    Iterator<LinkedPage> page = pages.iterator();
    for (SourceFile file : later.content()) {
      if (!file.content().isEmpty()) {
        LinkedPage next = page.next();
        if (next.file != file) {
          next.takeTextFrom(file);
        }
      }
    }
    parsed = later;
    diagnostics = later.diagnostics();
    revised = true;
    return true;
  }

  /** Returns whether this has been built before, with other text. */
  public boolean isRevised() {
    return revised;
  }

  private void add(SourceFile file, String address) {
    LinkedPage page =
        file.content().isEmpty() ? null : new LinkedPage(this, file, pages.size(), address);
    SourceListing listing = null;
    if (settings.hasSourceView() && file.syntax().language().content() == Language.Content.CODE) {
      listing = new SourceListing(this, file, address.replaceFirst("^files", "source"), page);
      listings.add(listing);
    }
    if (page != null) {
      page.listing = listing;
      pages.add(page);
    }
  }

  @Override
  public List<Listing> listings() {
    tracker.whole(Whole.PAGES);
    return Collections.unmodifiableList(listings);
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

  long menuSum(LongSupplier summer) {
    if (menuSum == 0) {
      menuSum = summer.getAsLong();
    }
    return menuSum;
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

  Inventories inventories() {
    return inventories;
  }

  /** Returns where a source is; nothing if it is in memory. */
  public @Nullable Path locationOf(SourceFile file) {
    return file.input() < 0
        ? null
        : SourcePaths.locate(settings.inputs().get(file.input()).folder(), file.path());
  }

  /** Returns the text of a file in an input folder. */
  public Decoder.Decoded decode(Path file, byte[] bytes) {
    return Encodings.decode(settings, file, bytes);
  }

  /** Reads a source anew, and notes that. */
  String textOf(SourceFile file) throws IOException {
    Path location = locationOf(file);
    return location != null
        ? textAt(location)
        : Decoder.decode(settings.sources().getOrDefault(file.path(), "").getBytes(UTF_8), UTF_8)
            .text();
  }

  String textAt(Path file) throws IOException {
    byte[] bytes = tracker.read(file).orElseThrow(() -> new NoSuchFileException(file.toString()));
    return decode(file, bytes).text();
  }

  /** Returns whether a file exists inside a folder, also once links are followed. */
  boolean isInside(Path folder, Path file) throws IOException {
    Path absolute = file.toAbsolutePath().normalize();
    return absolute.startsWith(folder.toAbsolutePath().normalize())
        && tracker.exists(absolute)
        && file.toRealPath().startsWith(folder.toRealPath());
  }

  /** Returns the page of the source that a relative URL leads to. */
  @Nullable LinkedPage pageBeside(Path source, String url) {
    int fragment = url.indexOf('#');
    String path = (fragment < 0 ? url : url.substring(0, fragment)).replace("%20", " ");
    if (path.endsWith(".html") || (path.isEmpty() && !source.toString().endsWith(".md"))) {
      return null;
    }
    try {
      return pageAt(path.isEmpty() ? source : source.resolveSibling(path));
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
