package dev.plaindoc.core.resolve;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.binary.Checksums;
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
import dev.plaindoc.core.track.Queries;
import dev.plaindoc.core.track.Subjects;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only access to the resolved model during a build. Each answer comes from a query, which
 * records that the current call of a builder depends on it. A topic's checksum covers the shape of
 * its file, so whoever was given a topic may read that shape freely.
 *
 * <p>To offer a new property, define its query here. Thread-safe.
 */
final class ModelQueries implements Catalog {
  private final LibraryModel library;
  private final ProjectCatalog catalog;
  private final PageViews views;

  /** The latest parse of each file, which differs from the resolved one at most in its text. */
  private final List<SourceFile> sources;

  private final Subjects<DefinedFile> byFile;
  private final Subjects<DefinedFile>.Query<DefinedFile> file;
  private final Subjects<DefinedFile>.Query<Long> fileShape;
  private final Subjects<DefinedFile>.Query<@Nullable SourceListing> listing;
  private final Subjects<DefinedFile>.Query<Long> bodies;
  private final List<Subjects<DefinedFile>.Query<Long>> summaries = new ArrayList<>();

  private final TopicQuery<@Nullable CodeModule> module;
  private final TopicQuery<@Nullable TopicShape> holder;
  private final TopicQuery<TopicShape> firstPart;
  private final TopicQuery<List<TopicShape>> parts;
  private final TopicQuery<List<TopicShape>> members;
  private final TopicQuery<List<TopicShape>> ancestors;
  private final TopicQuery<Map<String, TopicShape>> parents;
  private final TopicQuery<List<TopicShape>> children;
  private final TopicQuery<List<PublicName>> publicNames;
  private final TopicQuery<Boolean> selected;
  private final TopicQuery<TopicShape> original;
  private final TopicQuery<List<TopicShape>> definitions;
  private final TopicQuery<@Nullable LinkedTopic> view;
  private final TopicQuery<List<LinkedTopic>> copies;
  private final TopicQuery<@Nullable String> url;
  private final TopicQuery<String> title;
  private final TopicQuery<List<String>> labels;

  private final Subjects<LinkedPage>.Query<Long> pageHead;
  private final Subjects<LinkedPage>.Query<Long> pageContent;
  private final Subjects<LinkedPage>.Query<Boolean> pageDocumented;

  private final Subjects<String>.Query<List<TopicShape>> defined;
  private final Subjects<String>.Query<List<TopicShape>> ending;
  private final Subjects<String>.Query<List<TopicShape>> mentioning;
  private final Subjects<String>.Query<@Nullable TopicShape> labelled;
  private final Subjects<String>.Query<List<DefinedFile>> filesWithSegment;
  private final Supplier<ListMultimap<String, DefinedFile>> filesBySegment =
      Suppliers.memoize(this::indexPaths);

  private final Subjects<ModelQueries>.Query<Long> allPages;
  private final Subjects<ModelQueries>.Query<Long> allShapes;
  private final Subjects<ModelQueries>.Query<Long> allText;
  private final Subjects<ModelQueries>.Query<Long> exports;
  private final Subjects<ModelQueries>.Query<Groups> groups;
  private final Subjects<ModelQueries>.Query<Boolean> textsInGuides;
  private final Subjects<ModelQueries>.Query<Menu> menu;

  /**
   * A query about a topic. It is recorded for the topic's whole file, which keeps records small.
   */
  private record TopicQuery<V extends @Nullable Object>(
      Subjects<DefinedFile>.Query<?> ofFile, Function<TopicShape, V> answer) {
    V of(TopicShape topic) {
      ofFile.record(topic.file());
      return answer.apply(topic);
    }
  }

  ModelQueries(
      ResolvedModel model,
      List<SourceFile> parsed,
      PageViews views,
      Supplier<Menu> arranged,
      Queries queries) {
    this.library = model.library();
    this.catalog = library.catalog();
    this.sources = parsed;
    this.views = views;
    Arrangement arrangement = model.arrangement();
    List<DefinedFile> files = library.definitions().files();

    byFile = queries.about(files, DefinedFile::position, ModelQueries::keyOf, false);
    file = byFile.query(each -> each);
    fileShape = byFile.query(DefinedFile::shapeChecksum);
    listing = byFile.query(views::listingOf);
    module = aboutTopics(catalog::moduleOf);
    holder = aboutTopics(catalog::holder);
    firstPart = aboutTopics(catalog::firstPart);
    parts = aboutTypes(catalog::parts);
    members = aboutTypes(catalog::members);
    ancestors = aboutTypes(topic -> mayInherit(topic) ? catalog.ancestors(topic) : List.of());
    parents = aboutTopics(topic -> library.hierarchy().parents().getOrDefault(topic, Map.of()));
    children = aboutTypes(topic -> List.copyOf(library.hierarchy().children(topic)));
    publicNames = aboutTopics(topic -> library.surface().of(topic));
    selected = aboutTopics(catalog::isShown);
    original = aboutTopics(library.selection()::original);
    definitions = aboutTopics(library.selection()::definitionsOf);
    view = aboutTopics(views::of);
    copies = aboutTopics(views::copiesOf);
    url = aboutTopics(arrangement::urlOf);
    title = aboutTopics(arrangement::titleOf);
    labels = aboutTopics(library.selection()::labelsOf);

    Subjects<DefinedFile> byText =
        queries.about(files, DefinedFile::position, ModelQueries::keyOf, true);
    bodies = byText.query(each -> latest(each).checksums().bodies());
    for (int i = 0; i < FileChecksums.SUMMARY_GROUPS; i++) {
      int group = i;
      summaries.add(byText.query(each -> latest(each).checksums().summaries(group)));
    }

    Subjects<LinkedPage> byPage =
        queries.about(views.pages(), page -> page.position, LinkedPage::address, false);
    pageHead = byPage.query(page -> views.planOf(page).checksumOfHead());
    pageContent = byPage.query(page -> Checksums.ofValues(views.planOf(page), page.everyTopic));
    pageDocumented = byPage.query(page -> views.planOf(page).isDocumented());

    Subjects<ModelQueries> whole = queries.about(List.of(this), one -> 0, one -> "", false);
    allPages = whole.query(one -> views.checksum(files));
    allShapes =
        whole.query(
            one ->
                Checksums.ofValues(
                    views.checksum(files), Lists.transform(files, DefinedFile::shapeChecksum)));
    exports = whole.query(one -> library.modules().checksumOfExports());
    groups = whole.query(one -> library.groups());
    textsInGuides = whole.query(one -> library.groups().hasTextsInGuides());
    menu = whole.query(one -> arranged.get());
    // Warnings come from more than the sources, so this answer never counts as unchanged.
    allText =
        queries.about(List.of(this), one -> 0, one -> "", true).query(one -> System.nanoTime());

    Subjects<String> byName = queries.aboutNames();
    defined = byName.query(library.definitions()::endingIn);
    ending = byName.query(catalog::endingIn);
    mentioning = byName.query(catalog::mentioning);
    labelled = byName.query(library.groups()::labelled);
    filesWithSegment = byName.query(segment -> filesBySegment.get().get(segment));
  }

  private static String keyOf(DefinedFile file) {
    return file.input() + "/" + file.path();
  }

  private <V extends @Nullable Object> TopicQuery<V> aboutTopics(Function<TopicShape, V> answer) {
    return new TopicQuery<>(
        byFile.query(
            each -> {
              long sum = 0;
              for (TopicShape topic : library.modules().numberedIn(each)) {
                sum = Checksums.mix(sum, Checksums.ofValue(answer.apply(topic)));
              }
              return sum;
            }),
        answer);
  }

  /** Defines a query that is put to the first part of a type, which answers for all the parts. */
  private TopicQuery<List<TopicShape>> aboutTypes(Function<TopicShape, List<TopicShape>> answer) {
    return aboutTopics(
        topic -> catalog.firstPart(topic).equals(topic) ? answer.apply(topic) : List.of());
  }

  private boolean mayInherit(TopicShape topic) {
    return topic.holdsMembers() || !topic.parents().isEmpty() || !catalog.members(topic).isEmpty();
  }

  private ListMultimap<String, DefinedFile> indexPaths() {
    ListMultimap<String, DefinedFile> index = ArrayListMultimap.create();
    for (DefinedFile each : library.definitions().files()) {
      Splitter.on('/').split(each.path()).forEach(segment -> index.put(segment, each));
    }
    return index;
  }

  private SourceFile latest(DefinedFile defining) {
    return sources.get(defining.position());
  }

  @Override
  public SymbolTable table() {
    return catalog.table();
  }

  @Override
  public int[] path(List<String> name) {
    defined.record(Symbols.last(name));
    return catalog.path(name);
  }

  @Override
  public List<TopicShape> at(int name) {
    recordLookup(name);
    return catalog.at(name);
  }

  @Override
  public List<TopicShape> overloads(int name, ParameterTypes parameters) {
    recordLookup(name);
    return catalog.overloads(name, parameters);
  }

  private void recordLookup(int name) {
    if (name > SymbolTable.ROOT) {
      defined.record(table().text(table().lastSegment(name)));
    }
  }

  @Override
  public List<TopicShape> follow(
      String system, Function<ExportGraph.Walk, List<TopicShape>> search) {
    exports.record(this);
    List<TopicShape> found = catalog.follow(system, search, defined::record);
    found.forEach(topic -> fileShape.record(topic.file()));
    return found;
  }

  @Override
  public Set<String> indirectSystems() {
    exports.record(this);
    return catalog.indirectSystems();
  }

  @Override
  public List<TopicShape> endingIn(String segment) {
    return ending.of(segment);
  }

  @Override
  public @Nullable CodeModule moduleOf(TopicShape topic) {
    return module.of(topic);
  }

  @Override
  public @Nullable TopicShape holder(TopicShape topic) {
    return holder.of(topic);
  }

  @Override
  public TopicShape firstPart(TopicShape topic) {
    return firstPart.of(topic);
  }

  @Override
  public List<TopicShape> membersNamed(TopicShape type, String name) {
    members.ofFile.record(firstPart(type).file());
    return catalog.membersNamed(type, name);
  }

  @Override
  public List<TopicShape> members(TopicShape type) {
    return members.of(firstPart(type));
  }

  @Override
  public List<TopicShape> parts(TopicShape type) {
    return parts.of(firstPart(type));
  }

  @Override
  public List<TopicShape> ancestors(TopicShape type) {
    return ancestors.of(firstPart(type));
  }

  @Override
  public @Nullable CodeModule module(String system, List<String> name) {
    exports.record(this);
    CodeModule found = catalog.module(system, name);
    if (found != null) {
      fileShape.record(found.topic().file());
    }
    return found;
  }

  /** Returns the functions and values whose prototypes have the name of a type. */
  List<TopicShape> mentioning(String typeName) {
    return mentioning.of(typeName);
  }

  /** Returns the topics that are extensions of some type with a name. */
  List<TopicShape> extensions(String typeName) {
    return mentioning(typeName).stream()
        .filter(each -> each.extendedType().equals(typeName))
        .toList();
  }

  @Override
  public @Nullable TopicShape parent(TopicShape type, String name) {
    return parents.of(type).get(name);
  }

  /** Returns the types that name one as a parent. */
  List<TopicShape> children(TopicShape type) {
    return children.of(firstPart(type));
  }

  @Override
  public List<List<String>> publicNames(TopicShape topic) {
    publicNames.ofFile.record(topic.file());
    return catalog.publicNames(topic);
  }

  @Override
  public List<CodeModule.Part> partsOf(CodeModule whole) {
    exports.record(this);
    whole.parts().forEach(part -> fileShape.record(part.file()));
    return whole.parts();
  }

  /**
   * Returns whether the project has the module or type that an import names. This affects only
   * warnings of the check, not output, so it is no query.
   */
  boolean hasNamespace(String system, List<String> path) {
    return library.modules().named(system, path) != null
        || catalog.table().find(path) != SymbolTable.NONE;
  }

  /** Returns the imports and modules of each file. Like {@link #hasNamespace}, it is no query. */
  List<FileConnections> connectionsOfFiles() {
    return sources.stream().map(SourceFile::connections).toList();
  }

  /** Returns the public names of a topic, the preferred one first. */
  List<PublicName> waysTo(TopicShape topic) {
    return publicNames.of(topic);
  }

  @Override
  public boolean isShown(TopicShape topic) {
    return selected.of(topic);
  }

  /**
   * Returns the page's view of a topic, or of the declaration that is shown in its place; null if
   * neither is on a page.
   */
  @Nullable LinkedTopic shown(TopicShape topic) {
    LinkedTopic own = view.of(topic);
    return own != null ? own : view.of(original.of(topic));
  }

  /** Returns the views of a topic on the pages that repeat it. */
  List<LinkedTopic> copiesOf(TopicShape topic) {
    return copies.of(topic);
  }

  /** Returns the URL of a topic that another library's site documents. */
  @Nullable String urlElsewhere(TopicShape topic) {
    return url.of(original.of(topic));
  }

  /** Returns those of some topics that are on a page. */
  List<ResolvedTopic> shown(Collection<TopicShape> topics) {
    List<ResolvedTopic> shown = new ArrayList<>(topics.size());
    for (TopicShape topic : topics) {
      LinkedTopic own = view.of(topic);
      if (own != null) {
        shown.add(own);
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
      return definitions.of(topic);
    }
    List<TopicShape> all = groups().descriptions(topic.grouping().labels().get(0));
    LinkedTopic own = shown(topic);
    return topic.equals(all.get(0)) && own != null && own.page.kind() == Page.Kind.GROUP
        ? all.subList(1, all.size())
        : List.of();
  }

  /** Returns the groups, pages and labels of all files. */
  Groups groups() {
    return groups.of(this);
  }

  /** Returns whether any guide describes a declaration. */
  boolean hasTextsInGuides() {
    return textsInGuides.of(this);
  }

  /** Returns the topic with a label, without depending on all other labels. */
  @Nullable TopicShape labelled(String label) {
    return labelled.of(label);
  }

  /** Returns the labels that a topic is shown with. */
  List<String> labels(TopicShape topic) {
    return labels.of(topic);
  }

  /** Returns the title that a topic is shown with. */
  String title(TopicShape topic) {
    return title.of(topic);
  }

  /** Returns a topic with its text and lines. */
  SourceTopic text(TopicShape topic) {
    bodies.record(topic.file());
    return topic.in(latest(topic.file()));
  }

  /** Returns the first sentence of a topic as it was parsed. */
  List<Markup> summary(TopicShape topic) {
    summaries.get(Math.floorMod(topic.slot().topic(), summaries.size())).record(topic.file());
    return topic.in(latest(topic.file())).summary();
  }

  /** Returns the identity of a topic. */
  String id(TopicShape topic) {
    SourceFile source = latest(topic.file());
    return source.idOf(topic.in(source));
  }

  /** Returns the latest parse of a topic's file, for checks and edits. */
  SourceFile fileOf(TopicShape topic) {
    return fromEverything(latest(topic.file()));
  }

  /**
   * Returns the plan of a page, of which only what {@link PagePlan#checksumOfHead} covers counts.
   */
  PagePlan head(LinkedPage page) {
    pageHead.record(page);
    return views.planOf(page);
  }

  /** Returns the plan of a page with all its topics, without their text. */
  PagePlan shape(LinkedPage page) {
    pageContent.record(page);
    return views.planOf(page);
  }

  /** Returns whether anything on a page has a comment. */
  boolean isDocumented(LinkedPage page) {
    return pageDocumented.of(page);
  }

  /** Returns the pages. */
  List<LinkedPage> pages() {
    allPages.record(this);
    return views.pages();
  }

  /** Returns the pages with all their topics, without their text. */
  List<LinkedPage> everything() {
    return fromAllShapes(views.pages());
  }

  /** Returns the model itself, which follows from the shapes of all files. */
  LibraryModel library() {
    return fromAllShapes(library);
  }

  /** Returns the listings of the sources. */
  Collection<SourceListing> listings() {
    allPages.record(this);
    return views.listings();
  }

  /** Returns the listing of a file, if the project has a source view. */
  @Nullable SourceListing listingOf(DefinedFile source) {
    return listing.of(source);
  }

  /** Returns the sources. */
  List<DefinedFile> files() {
    allPages.record(this);
    return library.definitions().files();
  }

  /**
   * Returns the sources, for a search by the name of a file or folder. The caller passes the file
   * that it finds to {@link #found}.
   */
  List<DefinedFile> filesFor(Path wanted) {
    filesWithSegment.record(String.valueOf(wanted.getFileName()));
    return library.definitions().files();
  }

  /** Records that a search has found a file. */
  DefinedFile found(DefinedFile source) {
    return file.of(source);
  }

  /** Returns the topics of a file. */
  List<TopicShape> topicsOf(DefinedFile source) {
    fileShape.record(source);
    return source.topics();
  }

  /** Returns the menu and the list of indexes. */
  Menu menu() {
    return menu.of(this);
  }

  /** Returns the argument, which was computed from the shapes of all files. */
  <T> T fromAllShapes(T value) {
    allShapes.record(this);
    return value;
  }

  /** Returns the argument, which may depend on anything. */
  <T> T fromEverything(T value) {
    allText.record(this);
    return value;
  }
}
