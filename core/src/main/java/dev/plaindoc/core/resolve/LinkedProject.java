package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.FormerPage;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.PublicModule;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.config.OtherSites;
import dev.plaindoc.core.discover.DefaultTitle;
import dev.plaindoc.core.menu.Menu;
import dev.plaindoc.core.source.Encodings;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.track.Queries;
import dev.plaindoc.core.track.Tracker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The resolved documentation as the API shows it. Immutable. */
public final class LinkedProject implements Documentation {
  private final ResolvedModel model;
  private final Tracker tracker = new Tracker();
  private final PageViews views;
  private final ModelQueries tracked;
  private final TextResolver text;

  /** The menu of the first documentation that had this model. */
  private final Supplier<Menu> arranged;

  private final Supplier<Menu> menu;
  private final Supplier<Map<String, ResolvedTopic>> byId = Suppliers.memoize(this::indexIds);
  private final Queries queries;
  private final Supplier<String> defaultTitle =
      Suppliers.memoize(() -> DefaultTitle.of(settings(), syntaxes().configuration().importers()));
  private final List<Diagnostic> inventoryProblems;
  private final List<Diagnostic> diagnostics;
  private final SourceProject parsed;
  private final boolean revised;

  /**
   * Resolves the files of a project.
   *
   * @throws dev.plaindoc.api.ConfigException if the menu file is wrong
   */
  public LinkedProject(SourceProject parsed) {
    this(parsed, ResolvedModel.resolve(parsed), null);
  }

  /** Wraps a resolved model. The menu is arranged lazily. */
  @SuppressWarnings("ReferenceEquality")
  private LinkedProject(
      SourceProject parsed, ResolvedModel model, @Nullable LinkedProject earlier) {
    this.parsed = parsed;
    List<Diagnostic> problems = new ArrayList<>(parsed.diagnostics());
    this.model = model;
    views = new PageViews(model);
    LinkedProject alike = earlier != null && earlier.model == model ? earlier : null;
    revised = alike != null;
    arranged = alike != null ? alike.arranged : Suppliers.memoize(this::arrangeMenu);
    menu = revised ? Suppliers.memoize(this::carryMenuOver) : arranged;
    queries = new Queries(tracker, alike != null ? alike.queries : null);
    tracked = new ModelQueries(model, parsed.content(), views, menu, queries);
    inventoryProblems = earlier != null ? earlier.inventoryProblems : new ArrayList<>();
    Inventories inventories =
        earlier != null
            ? earlier.text.inventories
            : new Inventories(
                parsed.project(),
                new OtherSites(syntaxes().configuration().importers()),
                inventoryProblems);
    problems.addAll(inventoryProblems);
    text = new TextResolver(this, tracked, tracker, model.layout(), inventories);
    views.fill(model, text);
    List<Diagnostic> ofMenu = earlier == null ? menu.get().warnings() : List.of();

    problems.addAll(new ModelProblems(model, tracked, text.files, settings()).all());
    problems.addAll(ofMenu);
    diagnostics = List.copyOf(problems);
  }

  private List<Index> candidateIndexes() {
    return new Indexes(tracked, syntaxes()).candidates(settings().isApiOnly());
  }

  private Menu arrangeMenu() {
    List<Index> indexes = candidateIndexes();
    if (settings().isApiOnly()) {
      return Menu.fixed(settings(), new LibraryMenu(tracked, settings()).entries(indexes), indexes);
    }
    return Menu.arrange(
        settings(),
        model.inputNumbers(),
        List.copyOf(views.pages()),
        indexes,
        new HeadedView(views.pages()));
  }

  private Menu carryMenuOver() {
    Map<String, Index> indexes = new HashMap<>();
    candidateIndexes().forEach(index -> indexes.put(index.address(), index));
    return arranged
        .get()
        .over(
            page -> views.pages().get(((LinkedPage) page).position),
            index -> requireNonNull(indexes.get(index.address())));
  }

  /** Returns whether a later parse differs only in the text and lines of comments. */
  @SuppressWarnings("ReferenceEquality") // A file that was not parsed again is the same object.
  public boolean hasShapeOf(SourceProject later) {
    List<SourceFile> files = parsed.content();
    boolean same = later.syntaxes() == syntaxes() && later.content().size() == files.size();
    for (int i = 0; same && i < files.size(); i++) {
      same =
          files.get(i) == later.content().get(i) || files.get(i).hasShapeOf(later.content().get(i));
    }
    return same;
  }

  /**
   * Returns new documentation for a later parse of the same project, and leaves this one unchanged.
   * If only comment text has changed, the two share one resolved model.
   */
  public LinkedProject after(SourceProject later) {
    return new LinkedProject(later, hasShapeOf(later) ? model : ResolvedModel.resolve(later), this);
  }

  /**
   * Returns the documentation that a topic is in.
   *
   * @throws IllegalArgumentException if it was not made by resolving
   */
  public static LinkedProject holding(ResolvedTopic topic) {
    if (!(topic instanceof LinkedTopic linked)) {
      throw new IllegalArgumentException("not made by resolving: " + topic.title());
    }
    return linked.text.documentation;
  }

  /** Returns the lookup by line and column for the file at an index of {@link #sources}. */
  public SourcePositions positionsIn(int file) {
    return new SourcePositions(text, model.library().definitions().files().get(file));
  }

  /** Returns the pages that show the topics of a source. */
  public List<Page> pagesOf(int input, String path) {
    return model.library().definitions().files().stream()
        .filter(file -> file.input() == input && file.path().equals(path))
        .flatMap(file -> tracked.shown(file.topics()).stream())
        .map(ResolvedTopic::page)
        .distinct()
        .toList();
  }

  /** Returns whether this shares its resolved model with an earlier documentation. */
  public boolean isRevised() {
    return revised;
  }

  @Override
  public List<Listing> listings() {
    return List.copyOf(tracked.listings());
  }

  @Override
  public List<Page> pages() {
    return Collections.unmodifiableList(tracked.pages());
  }

  @Override
  public List<PublicModule> modules() {
    return LinkedModule.all(tracked);
  }

  @Override
  public List<FormerPage> formerPages() {
    return FormerPages.of(text);
  }

  @Override
  public List<MenuEntry> menu() {
    return tracked.menu().entries();
  }

  @Override
  public List<Index> indexes() {
    return tracked.menu().indexes();
  }

  @Override
  public Optional<ResolvedTopic> find(String link) {
    return Optional.ofNullable(text.find(null, link));
  }

  @Override
  public Optional<ResolvedTopic> topic(String id) {
    return Optional.ofNullable(tracked.fromAllShapes(byId.get()).get(id));
  }

  private Map<String, ResolvedTopic> indexIds() {
    Map<String, ResolvedTopic> topics = new HashMap<>();
    for (LinkedPage page : views.pages()) {
      for (LinkedTopic topic : page.everyTopic) {
        // A member that several pages show is found where links lead.
        topics.putIfAbsent(topic.id(), requireNonNullElse(views.of(topic.shape), topic));
      }
    }
    return topics;
  }

  @Override
  public Optional<Path> image(String address) {
    return Optional.ofNullable(text.images.file(address));
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return tracked.fromEverything(diagnostics);
  }

  /** Returns the project's settings. */
  public Project settings() {
    return parsed.project();
  }

  /** Returns the project's types and languages. */
  public CompiledLanguages syntaxes() {
    return parsed.syntaxes();
  }

  /** Returns the title for a site that has none in its settings, or an empty string. */
  public String defaultTitle() {
    return defaultTitle.get();
  }

  /** Returns the latest parse of each file. */
  public List<SourceFile> sources() {
    return parsed.content();
  }

  /** Returns the tracker that records what builders read. */
  public Tracker tracker() {
    return tracker;
  }

  /** Returns the queries, for a later build to ask again. */
  public Queries queries() {
    return queries;
  }

  /** Returns the menu with its file. */
  public Menu menuFile() {
    return menu.get();
  }

  /** Returns the number of topics, without those that the engine added. */
  public int topicCount() {
    return views.topicCount();
  }

  /** Returns where a source is; null if it is in memory. */
  public @Nullable Path locationOf(SourceFile file) {
    return text.files.locate(file.input(), file.path());
  }

  /** Returns the text of a file in an input folder. */
  public TextFile decode(Path file, byte[] bytes) {
    return Encodings.decode(settings(), file, bytes);
  }

  TextResolver text() {
    return text;
  }
}
