package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.topic.Digest;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.track.Facet;
import java.util.List;
import java.util.function.IntConsumer;

/** Sums up the parts of a documentation, so that a build can tell which have changed. */
public final class Fingerprints {
  private final LinkedProject project;

  /** Prepares to sum up a documentation. */
  public Fingerprints(LinkedProject project) {
    this.project = project;
  }

  /** Returns a sum for each {@link Facet} of the page at a position. */
  public long[] facets(int position) {
    LinkedPage page = project.linkedPages().get(position);
    Digest digest = page.file.digest();
    long place = Checksums.mix(page.file.input(), page.file.path().hashCode());
    long[] sums = new long[Facet.COUNT];
    sums[Facet.HEAD] = Checksums.mix(digest.head(), place);
    sums[Facet.SHAPE] = Checksums.mix(sums[Facet.HEAD], digest.shape());
    sums[Facet.BODIES] = digest.bodies();
    sums[Facet.FAMILY] = project.hierarchy().sum(page);
    for (int group = 0; group < Digest.SUMMARY_GROUPS; group++) {
      sums[Facet.SUMMARIES + group] = digest.summaries(group);
    }
    return sums;
  }

  /** Gives the hash code of each segment by which a search could come upon a page's topics. */
  public void names(int position, IntConsumer sink) {
    for (LinkedTopic topic : project.linkedPages().get(position).everyTopic) {
      sink.accept(topic.bareName().hashCode());
      sink.accept(Symbols.last(topic.symbol()).hashCode());
      sink.accept(Symbols.last(topic.scope()).hashCode());
      String written = Symbols.last(topic.source.written().symbol());
      sink.accept(written.hashCode());
      sink.accept(Symbols.withoutParameters(written).hashCode());
    }
  }

  /** Returns the sum of the menu and the list of indexes. */
  public long menu() {
    return project.menuSum(this::sumMenu);
  }

  private long sumMenu() {
    ByteWriter out = new ByteWriter();
    describe(project.menuFile().entries(), out);
    for (Index index : project.menuFile().indexes()) {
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
}
