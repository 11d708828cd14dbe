package dev.plaindoc.core.resolve.arrange;

import dev.plaindoc.api.model.Page;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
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
    @Nullable TopicShape outer) {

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
}
