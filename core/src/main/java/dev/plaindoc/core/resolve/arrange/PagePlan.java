package dev.plaindoc.core.resolve.arrange;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.binary.Checksummed;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The address of a page and the topics on it.
 *
 * @param topics in order, without their entries; the first heads the page
 * @param anchors those of the topics and their entries, computed lazily
 * @param contents for a module or a type, all its members and exports, including those described on
 *     other pages
 * @param outer the topic of the module or type that the page belongs under
 */
public record PagePlan(
    Page.Kind kind,
    String address,
    String title,
    List<TopicShape> topics,
    Supplier<List<String>> anchors,
    List<Heading> contents,
    @Nullable TopicShape outer)
    implements Checksummed {

  /** A heading of the contents with its items, such as the constructors of a type. */
  public record Heading(String title, List<Named> items) {}

  /** A topic under the name by which a module or type offers it. */
  public record Named(String name, TopicShape topic) {}

  /** Returns the file of the first topic. */
  public DefinedFile file() {
    return topics.get(0).file();
  }

  /** Returns whether the page is that of one file. */
  public boolean isOfFile() {
    return kind == Page.Kind.FILE || kind == Page.Kind.GUIDE;
  }

  /** Returns whether anything on the page has a comment. A guide does not count. */
  public boolean isDocumented() {
    return kind != Page.Kind.GUIDE && topics.stream().anyMatch(topic -> topic.is(Trait.DOCUMENTED));
  }

  /** Returns the checksum of the kind, the title, the file, and what heads and holds the page. */
  public long checksumOfHead() {
    return Checksums.ofValues(kind, title, file(), topics.get(0), outer);
  }

  @Override
  public long checksum() {
    long sum = Checksums.mix(checksumOfHead(), Checksums.ofValue(topics));
    for (Heading heading : contents) {
      sum = Checksums.mix(sum, heading.title.hashCode());
      for (Named item : heading.items) {
        sum = Checksums.mix(sum, Checksums.mix(item.name.hashCode(), item.topic.checksum()));
      }
    }
    return sum;
  }
}
