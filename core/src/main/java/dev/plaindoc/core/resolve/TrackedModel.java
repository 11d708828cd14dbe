package dev.plaindoc.core.resolve;

import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.menu.Menu;
import dev.plaindoc.core.resolve.arrange.Arrangement;
import dev.plaindoc.core.resolve.arrange.LibraryModel;
import dev.plaindoc.core.resolve.arrange.PagePlan;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.ParameterTypes;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Catalog;
import dev.plaindoc.core.resolve.link.ProjectCatalog;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.modules.ExportGraph;
import dev.plaindoc.core.resolve.surface.PublicName;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.topic.FileChecksums;
import dev.plaindoc.core.topic.FileConnections;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.track.Facet;
import dev.plaindoc.core.track.GlobalPart;
import dev.plaindoc.core.track.Tracker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only access to the resolved model during a build. It records what each call of a builder
 * reads, so that the next build can skip the call if {@link PartChecksums} shows that none of it
 * has changed. Returning a topic counts as a read of the {@link Facet#SHAPE} of its file.
 * Thread-safe.
 */
final class TrackedModel implements Catalog {
  /** Beyond this many files in a result, recording all shapes is cheaper than recording each. */
  private static final int MOST_RECORDED = 200;

  private final LibraryModel library;
  private final Arrangement arrangement;
  private final ProjectCatalog catalog;
  private final Supplier<ListMultimap<String, TopicShape>> mentions =
      Suppliers.memoize(this::indexMentions);
  private final Tracker tracker;
  private final PageViews views;

  /** The latest parse of each file, which differs from the resolved one at most in its text. */
  private volatile List<SourceFile> files;

  TrackedModel(ResolvedModel model, List<SourceFile> files, PageViews views, Tracker tracker) {
    this.library = model.library();
    this.arrangement = model.arrangement();
    this.catalog = library.catalog();

    this.files = files;
    this.views = views;
    this.tracker = tracker;
  }

  void takeTextFrom(List<SourceFile> later) {
    files = later;
  }

  private TopicShape read(TopicShape topic, int facet) {
    tracker.page(topic.file().position(), facet);
    return topic;
  }

  /** Records the shape of each file that some topics are in. */
  private List<TopicShape> seen(List<TopicShape> topics) {
    DefinedFile last = null;
    int files = 0;
    for (int i = 0, count = topics.size(); i < count; i++) {
      DefinedFile file = topics.get(i).file();
      if (!file.equals(last)) {
        if (++files > MOST_RECORDED) {
          tracker.whole(GlobalPart.SHAPES);
          break;
        }
        tracker.page(file.position(), Facet.SHAPE);
        last = file;
      }
    }
    return topics;
  }

  /**
   * Records a read of a type's members and relatives. Those of a partial type are tracked under the
   * file of its first part.
   */
  private TopicShape family(TopicShape type) {
    read(library.members().firstPart(type), Facet.FAMILY);
    return read(type, Facet.FAMILY);
  }

  @Override
  public SymbolTable table() {
    return catalog.table();
  }

  @Override
  public int[] path(List<String> name) {
    tracker.name(Symbols.last(name));
    return catalog.path(name);
  }

  @Override
  public List<TopicShape> at(int name) {
    return seen(catalog.at(name));
  }

  @Override
  public List<TopicShape> overloads(int name, ParameterTypes parameters) {
    tracker.whole(GlobalPart.SHAPES);
    return catalog.overloads(name, parameters);
  }

  @Override
  public List<TopicShape> follow(
      String system, Function<ExportGraph.Walk, List<TopicShape>> search) {
    tracker.whole(GlobalPart.EXPORTS);
    return seen(catalog.follow(system, search, tracker::name));
  }

  @Override
  public Set<String> indirectSystems() {
    tracker.whole(GlobalPart.EXPORTS);
    return catalog.indirectSystems();
  }

  @Override
  public List<TopicShape> endingIn(String segment) {
    tracker.name(segment);
    return seen(catalog.endingIn(segment));
  }

  @Override
  public @Nullable CodeModule moduleOf(TopicShape topic) {
    return catalog.moduleOf(read(topic, Facet.SHAPE));
  }

  @Override
  public @Nullable TopicShape holder(TopicShape topic) {
    TopicShape holder = catalog.holder(read(topic, Facet.FAMILY));
    return holder == null ? null : read(holder, Facet.SHAPE);
  }

  @Override
  public TopicShape firstPart(TopicShape topic) {
    return read(catalog.firstPart(family(topic)), Facet.SHAPE);
  }

  @Override
  public List<TopicShape> membersNamed(TopicShape type, String name) {
    tracker.name(name);
    return seen(catalog.membersNamed(family(read(type, Facet.SHAPE)), name));
  }

  @Override
  public List<TopicShape> members(TopicShape type) {
    return seen(library.members().of(family(read(type, Facet.SHAPE))));
  }

  /** Returns how many {@link #members} there are, without the cost of reading them. */
  int memberCount(TopicShape type) {
    return library.members().of(family(read(type, Facet.SHAPE))).size();
  }

  @Override
  public List<TopicShape> parts(TopicShape type) {
    return seen(library.members().parts(family(type)));
  }

  @Override
  public List<TopicShape> ancestors(TopicShape type) {
    String root = type.file().syntax().language().rootType();
    if (!root.isEmpty()) {
      tracker.name(root.substring(root.lastIndexOf('.') + 1));
    }
    List<TopicShape> ancestors = catalog.ancestors(family(type));
    for (int i = 0; i < ancestors.size(); i++) {
      read(read(ancestors.get(i), Facet.SHAPE), Facet.FAMILY);
    }
    return ancestors;
  }

  @Override
  public @Nullable CodeModule module(String system, List<String> name) {
    tracker.whole(GlobalPart.EXPORTS);
    return catalog.module(system, name);
  }

  /**
   * Returns the functions and values whose prototypes have the name of a type. The caller records
   * those that it looks at.
   */
  List<TopicShape> mentioning(String typeName) {
    tracker.name(PartChecksums.MENTIONED + typeName);
    return mentions.get().get(typeName);
  }

  /** Returns the topics that are extensions of some type with a name. */
  List<TopicShape> extensions(String typeName) {
    return seen(
        mentioning(typeName).stream()
            .filter(each -> each.extendedType().equals(typeName))
            .toList());
  }

  private ListMultimap<String, TopicShape> indexMentions() {
    Set<String> types = new HashSet<>();
    List<TopicShape> shown = library.definitions().all().stream().filter(catalog::isShown).toList();
    shown.stream()
        .filter(topic -> topic.is(TopicType.Role.CONTAINER))
        .forEach(type -> types.add(type.bareName()));
    ListMultimap<String, TopicShape> index = ArrayListMultimap.create();
    for (TopicShape topic : shown) {
      topic.mentionedWords().stream()
          .filter(types::contains)
          .forEach(type -> index.put(type, topic));
    }
    return index;
  }

  @Override
  public @Nullable TopicShape parent(TopicShape type, String name) {
    TopicShape parent =
        library.hierarchy().parents().getOrDefault(family(type), Map.of()).get(name);
    return parent == null ? null : read(parent, Facet.SHAPE);
  }

  /** Returns the types that name one as a parent. */
  List<TopicShape> children(TopicShape type) {
    return seen(List.copyOf(library.hierarchy().children(family(type))));
  }

  @Override
  public List<List<String>> publicNames(TopicShape topic) {
    return catalog.publicNames(read(topic, Facet.SHAPE));
  }

  @Override
  public List<CodeModule.Part> partsOf(CodeModule module) {
    tracker.whole(GlobalPart.EXPORTS);
    module.parts().forEach(part -> tracker.page(part.file().position(), Facet.SHAPE));
    return module.parts();
  }

  /**
   * Returns whether the project has the module or type that an import names. This affects only
   * warnings of the check, not output, so the read is not recorded.
   */
  boolean hasNamespace(String system, List<String> path) {
    return library.modules().named(system, path) != null
        || catalog.table().find(path) != SymbolTable.NONE;
  }

  /**
   * Returns the imports and modules of each file. Like {@link #hasNamespace}, this is not recorded.
   */
  List<FileConnections> connectionsOfFiles() {
    return files.stream().map(SourceFile::connections).toList();
  }

  /** Returns the public names of a topic, the preferred one first. */
  List<PublicName> waysTo(TopicShape topic) {
    return library.surface().of(read(topic, Facet.SHAPE));
  }

  @Override
  public boolean isShown(TopicShape topic) {
    return catalog.isShown(read(topic, Facet.SHAPE));
  }

  /**
   * Returns the page's view of a topic, or of the declaration that is shown in its place; null if
   * neither is on a page.
   */
  @Nullable LinkedTopic shown(TopicShape topic) {
    LinkedTopic view = views.of(read(topic, Facet.SHAPE));
    if (view == null) {
      view = views.of(read(library.selection().original(topic), Facet.SHAPE));
    }
    return view;
  }

  /** Returns the URL of a topic that another library's site documents. */
  @Nullable String urlElsewhere(TopicShape topic) {
    return arrangement.urlOf(
        read(library.selection().original(read(topic, Facet.SHAPE)), Facet.SHAPE));
  }

  /** Returns those of some topics that are on a page. */
  List<ResolvedTopic> shown(Collection<TopicShape> topics) {
    List<ResolvedTopic> shown = new ArrayList<>(topics.size());
    for (TopicShape topic : topics) {
      LinkedTopic view = views.of(read(topic, Facet.SHAPE));
      if (view != null) {
        shown.add(view);
      }
    }
    return Collections.unmodifiableList(shown);
  }

  /**
   * Returns the other topics whose comments are shown as part of this topic's: the definitions of a
   * declaration, or the additions to a group.
   */
  List<TopicShape> furtherTexts(TopicShape topic) {
    if (!Groups.isGroup(topic)) {
      return seen(library.selection().definitionsOf(read(topic, Facet.SHAPE)));
    }
    List<TopicShape> all = groups().descriptions(topic.grouping().labels().get(0));
    LinkedTopic view = shown(topic);
    return topic.equals(all.get(0)) && view != null && view.page.kind() == Page.Kind.GROUP
        ? all.subList(1, all.size())
        : List.of();
  }

  /** Returns the groups, pages and labels of all files. */
  Groups groups() {
    tracker.whole(GlobalPart.GROUPS);
    return library.groups();
  }

  /** Returns whether any guide describes a declaration. */
  boolean hasTextsInGuides() {
    if (!library.groups().hasTextsInGuides()) {
      tracker.name(Groups.ANY_DECLARATION);
    }
    return library.groups().hasTextsInGuides();
  }

  /** Returns the topic with a label, without depending on all other labels. */
  @Nullable TopicShape labelled(String label) {
    tracker.name(label);
    TopicShape holder = library.groups().labelled(label);
    return holder == null ? null : read(holder, Facet.SHAPE);
  }

  /** Returns the title that a topic is shown with. */
  String title(TopicShape topic) {
    return arrangement.titleOf(topic);
  }

  /** Returns a topic with its text and lines. */
  SourceTopic text(TopicShape topic) {
    return read(topic, Facet.BODIES).in(files.get(topic.file().position()));
  }

  /** Returns the first sentence of a topic as it was parsed. */
  List<Markup> summary(TopicShape topic) {
    int group = Math.floorMod(topic.slot().topic(), FileChecksums.SUMMARY_GROUPS);
    return read(topic, Facet.SUMMARIES + group).in(files.get(topic.file().position())).summary();
  }

  /** Returns the identity of a topic. */
  String id(TopicShape topic) {
    SourceFile file = files.get(read(topic, Facet.SHAPE).file().position());
    return file.idOf(topic.in(file));
  }

  /** Returns the latest parse of a topic's file, for checks and edits. */
  SourceFile fileOf(TopicShape topic) {
    tracker.whole(GlobalPart.ALL);
    return files.get(topic.file().position());
  }

  /** Returns the plan of a page, and records a read of its address, title and language only. */
  PagePlan head(LinkedPage page) {
    tracker.page(page.part, Facet.HEAD);
    return views.planOf(page);
  }

  /** Returns the plan of a page, and records a read of all its topics, without their text. */
  PagePlan shape(LinkedPage page) {
    tracker.page(page.part, Facet.SHAPE);
    PagePlan plan = views.planOf(page);
    if (!plan.isOfFile()) {
      plan.topics().forEach(topic -> read(topic, Facet.SHAPE));
    }
    return plan;
  }

  /** Returns the pages. */
  List<LinkedPage> pages() {
    tracker.whole(GlobalPart.PAGES);
    return views.pages();
  }

  /** Returns the pages, and records a read of all their topics, without their text. */
  List<LinkedPage> everything() {
    tracker.whole(GlobalPart.SHAPES);
    return views.pages();
  }

  /** Returns the untracked model, and records a read of the shapes and exports of all files. */
  LibraryModel library() {
    tracker.whole(GlobalPart.SHAPES);
    tracker.whole(GlobalPart.EXPORTS);
    return library;
  }

  /** Returns the listings of the sources. */
  Collection<SourceListing> listings() {
    tracker.whole(GlobalPart.PAGES);
    return views.listings();
  }

  /** Returns the listing of a file, if the project has a source view. */
  @Nullable SourceListing listingOf(DefinedFile file) {
    tracker.page(file.position(), Facet.HEAD);
    return views.listingOf(file);
  }

  /** Returns the sources. */
  List<DefinedFile> files() {
    tracker.whole(GlobalPart.PAGES);
    return library.definitions().files();
  }

  /**
   * Returns the sources, for a search by the name of a file or folder. The caller records the file
   * that it finds.
   */
  List<DefinedFile> filesFor(Path wanted) {
    tracker.name(PartChecksums.PATH_SEGMENT + wanted.getFileName());
    return library.definitions().files();
  }

  /** Records that a search has found a file. */
  DefinedFile found(DefinedFile file) {
    tracker.page(file.position(), Facet.HEAD);
    return file;
  }

  /** Returns the topics of a file. */
  List<TopicShape> topicsOf(DefinedFile file) {
    tracker.page(file.position(), Facet.SHAPE);
    return file.topics();
  }

  /** Records a read of the menu, and returns the argument. */
  Menu menu(Menu menu) {
    tracker.whole(GlobalPart.MENU);
    return menu;
  }

  /**
   * Records a read of the shapes of all files, and returns the argument, which was computed from
   * them.
   */
  <T> T fromAllShapes(T value) {
    tracker.whole(GlobalPart.SHAPES);
    return value;
  }

  /** Records a dependency on every source file, and returns the argument. */
  <T> T fromEverything(T value) {
    tracker.whole(GlobalPart.ALL);
    return value;
  }
}
