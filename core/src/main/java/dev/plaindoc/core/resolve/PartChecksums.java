package dev.plaindoc.core.resolve;

import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.menu.Menu;
import dev.plaindoc.core.resolve.arrange.Arrangement;
import dev.plaindoc.core.resolve.arrange.LibraryModel;
import dev.plaindoc.core.resolve.arrange.PagePlan;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.Groups;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.modules.Members;
import dev.plaindoc.core.resolve.surface.PublicName;
import dev.plaindoc.core.topic.FileChecksums;
import dev.plaindoc.core.topic.FileConnections;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.Facet;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * A checksum for everything that {@link TrackedModel} records reads of. A build compares them with
 * the last build's to find what has changed. Immutable.
 *
 * <p>They are kept by <em>part</em>: first each source file together with its page, and then each
 * page that has no file of its own, such as a module's or a type's. The checksums of comment text
 * come from {@link FileChecksums}, and the others from the resolved model.
 */
public final class PartChecksums {
  /** Starts the key of a file that has no page. Any other key is the address of a page. */
  public static final String NO_PAGE = "/";

  /** Starts a recorded name that is that of a file or folder, and not of a topic. */
  static final String PATH_SEGMENT = "/";

  /** Starts a recorded name that is that of a type whose mentions were looked for. */
  static final String MENTIONED = "+";

  private final LibraryModel library;
  private final List<DefinedFile> files;
  private final String[] keys;
  private final long[] heads;
  private final long[] shapes;
  private final long[] families;
  private final long exports;
  private final long menu;
  private long listings;
  private long groups;
  private int topicCount;

  PartChecksums(ResolvedModel model, PageViews views, Menu menu) {
    library = model.library();
    files = library.definitions().files();
    int parts =
        files.size()
            + (int) views.pages().stream().filter(page -> page.part >= files.size()).count();
    keys = new String[parts];
    heads = new long[parts];
    shapes = new long[parts];
    families = new long[parts];
    for (DefinedFile file : files) {
      keys[file.position()] = NO_PAGE + file.input() + "/" + file.path();
      heads[file.position()] =
          Checksums.mix(file.identity(), model.arrangement().addressOf(file).hashCode());
    }
    views.pages().forEach(page -> addPage(page, views, model.arrangement()));
    for (TopicShape topic : library.definitions().all()) {
      addTopic(topic);
      mix(shapes, topic.file().position(), Objects.hashCode(model.arrangement().urlOf(topic)));
    }
    library.modules().all().forEach(module -> addNames(module.topic()));
    addInheritance();
    for (SourceListing listing : views.listings()) {
      listings = Checksums.mix(listings, Checksums.of(listing.address() + " " + listing.path()));
    }
    this.exports = checksumOfExports();
    this.menu = checksumOfMenu(menu);
  }

  private static void mix(long[] sums, int part, long value) {
    sums[part] = Checksums.mix(sums[part], value);
  }

  private void addPage(LinkedPage page, PageViews views, Arrangement arrangement) {
    PagePlan plan = views.planOf(page);
    keys[page.part] = plan.address();
    TopicShape outer = plan.outer();
    mix(heads, page.part, Checksums.of(plan.kind() + plan.title() + LinkedPage.isDocumented(plan)));
    mix(
        heads,
        page.part,
        Checksums.mix(plan.file().identity(), outer == null ? 0 : outer.identity()));
    boolean whole = plan.isOfFile() && plan.topics().size() == plan.file().topics().size();
    for (LinkedTopic topic : page.everyTopic) {
      TopicShape shape = topic.shape;
      topicCount += shape.is(Trait.AUTOMATIC) ? 0 : 1;
      if (!whole) {
        String place = plan.address() + "#" + topic.anchor() + " " + arrangement.titleOf(shape);
        long sum =
            Checksums.mix(Checksums.of(place + topic.equals(views.of(shape))), shape.identity());
        mix(shapes, page.part, sum);
        mix(shapes, shape.file().position(), sum);
      }
    }
    for (PagePlan.Heading heading : plan.contents()) {
      mix(shapes, page.part, heading.title().hashCode());
      for (PagePlan.Named item : heading.items()) {
        mix(shapes, page.part, Checksums.mix(item.name().hashCode(), item.topic().identity()));
      }
    }
  }

  private void addTopic(TopicShape topic) {
    int part = topic.file().position();
    addNames(topic);
    if (Groups.lists(topic)) {
      groups = Checksums.mix(groups, Checksums.mix(topic.identity(), topic.file().shapeChecksum()));
    }
    TopicShape original = library.selection().original(topic);
    if (!original.equals(topic)) {
      long pair = Checksums.mix(topic.identity(), original.identity());
      mix(shapes, part, pair);
      mix(
          shapes,
          original.file().position(),
          Checksums.mix(
              pair, topic.grouping().hashCode() * 2L + (topic.is(Trait.DOCUMENTED) ? 1 : 0)));
    }
    Members members = library.members();
    TopicShape first = members.firstPart(topic);
    if (!first.equals(topic)) {
      relate(topic, first, 0);
    }
    TopicShape holder = members.holder(topic);
    if (holder != null
        && (!holder.file().equals(topic.file())
            || !members.firstPart(holder).file().equals(topic.file()))) {
      relate(topic, members.firstPart(holder), holder.identity());
    }
  }

  private void addNames(TopicShape topic) {
    int part = topic.file().position();
    List<PublicName> names = library.surface().of(topic);
    mix(shapes, part, names.size() * 2L + (library.selection().isShown(topic) ? 1 : 0));
    for (int i = 0; i < names.size(); i++) {
      mix(
          shapes,
          part,
          Checksums.mix(names.get(i).segments().hashCode(), names.get(i).moduleLength()));
    }
  }

  private void addInheritance() {
    Members members = library.members();
    library
        .hierarchy()
        .parents()
        .forEach(
            (type, parents) ->
                parents.forEach(
                    (name, parent) -> {
                      long relation = Checksums.mix(name.hashCode(), parent.identity());
                      relate(type, members.firstPart(parent), relation);
                      relate(type, members.firstPart(type), relation);
                    }));
  }

  /**
   * Mixes a relation between two topics into the {@link Facet#FAMILY} checksums of both their
   * files.
   */
  private void relate(TopicShape one, TopicShape other, long relation) {
    long sum = Checksums.mix(Checksums.mix(one.identity(), other.identity()), relation);
    mix(families, one.file().position(), sum);
    mix(families, other.file().position(), sum);
  }

  private long checksumOfExports() {
    ByteWriter out = new ByteWriter();
    Set<String> systems = library.modules().indirectSystems();
    for (CodeModule module : library.modules().all()) {
      for (CodeModule.Part part :
          systems.contains(module.system()) ? module.parts() : List.<CodeModule.Part>of()) {
        FileConnections connections = part.file().connections();
        out.wide(part.file().identity()).wide(module.topic().identity());
        new FileConnections(
                connections.passesOnImports() ? connections.imports() : List.of(),
                List.of(part.report()))
            .writeTo(out);
      }
    }
    return out.takeChecksum();
  }

  private static long checksumOfMenu(Menu menu) {
    ByteWriter out = new ByteWriter();
    describe(menu.entries(), out);
    for (Index index : menu.indexes()) {
      out.text(index.address()).text(index.title());
    }
    return out.takeChecksum();
  }

  private static void describe(List<MenuEntry> entries, ByteWriter out) {
    out.number(entries.size());
    for (MenuEntry entry : entries) {
      out.text(entry.title()).text(entry.url().orElse(""));
      out.text(entry.page().map(Page::address).orElse(""));
      out.text(entry.index().map(Index::address).orElse(""));
      describe(entry.children(), out);
    }
  }

  /** Returns a key for each part, which identifies it across builds. */
  public List<String> keys() {
    return Arrays.asList(keys);
  }

  /**
   * Returns a checksum for each {@link Facet} of a part.
   *
   * @param sources the latest parse of each file
   */
  public long[] facets(int part, List<SourceFile> sources) {
    long[] sums = new long[Facet.COUNT];
    sums[Facet.HEAD] = heads[part];
    sums[Facet.SHAPE] = shapes[part];
    sums[Facet.FAMILY] = families[part];
    if (part < files.size()) {
      FileChecksums checksums = sources.get(part).checksums();
      sums[Facet.HEAD] = Checksums.mix(heads[part], checksums.head());
      sums[Facet.SHAPE] = Checksums.mix(shapes[part], checksums.shape());
      sums[Facet.BODIES] = checksums.bodies();
      for (int group = 0; group < FileChecksums.SUMMARY_GROUPS; group++) {
        sums[Facet.SUMMARIES + group] = checksums.summaries(group);
      }
    }
    sums[Facet.SHAPE] = Checksums.mix(sums[Facet.HEAD], sums[Facet.SHAPE]);
    return sums;
  }

  /**
   * Passes to a sink the hash code of each name segment under which a lookup could find a part's
   * topics.
   */
  public void names(int part, IntConsumer sink) {
    if (part >= files.size()) {
      return;
    }
    for (String segment : files.get(part).path().split("/", -1)) {
      sink.accept((PATH_SEGMENT + segment).hashCode());
    }
    for (TopicShape topic : files.get(part).topics()) {
      names(topic, sink);
      topic.entries().forEach(entry -> names(entry, sink));
    }
    for (SourceModule module : files.get(part).connections().modules()) {
      CodeModule known = library.modules().named(module.system(), module.name());
      if (known != null && known.topic().isAdded()) {
        names(known.topic(), sink);
      }
    }
  }

  private void names(TopicShape topic, IntConsumer sink) {
    for (String label : topic.grouping().labels()) {
      if (label.startsWith(Groups.ANY_DECLARATION)) {
        sink.accept(Groups.ANY_DECLARATION.hashCode());
        sink.accept(label.hashCode());
      }
    }
    sink.accept(topic.bareName().hashCode());
    topic.mentionedWords().forEach(word -> sink.accept((MENTIONED + word).hashCode()));
    sink.accept(Symbols.last(topic.symbol()).hashCode());
    String written = Symbols.last(topic.writtenSymbol());
    sink.accept(written.hashCode());
    sink.accept(Symbols.withoutParameters(written).hashCode());
    library
        .surface()
        .of(topic)
        .forEach(name -> sink.accept(Symbols.last(name.segments()).hashCode()));
  }

  /** Returns the checksum of where imports and exports lead. */
  public long exports() {
    return exports;
  }

  /** Returns the checksum of the menu and the list of indexes. */
  public long menu() {
    return menu;
  }

  /** Returns the checksum of the list of listings. */
  public long listings() {
    return listings;
  }

  /** Returns the checksum of the groups, pages and labels. */
  public long groups() {
    return groups;
  }

  int topicCount() {
    return topicCount;
  }
}
