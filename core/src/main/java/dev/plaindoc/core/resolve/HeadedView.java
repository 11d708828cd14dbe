package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.menu.NaturalDocsView;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pages and indexes that Natural Docs 1 would list. It sees only comments with a header, and
 * all topics of the languages that it fully parses.
 */
final class HeadedView implements NaturalDocsView {

  private final List<LinkedPage> pages;

  HeadedView(List<LinkedPage> pages) {
    this.pages = pages;
  }

  @Override
  public boolean lists(Page page) {
    return page instanceof LinkedPage linked && has(linked, null);
  }

  @Override
  public boolean lists(Index index) {
    for (LinkedPage page : pages) {
      if (has(page, index.type().orElse(null))) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(LinkedPage page, @Nullable TopicType type) {
    for (TopicShape topic : page.file.topics()) {
      if (topic.is(Trait.HEADED) || page.file.syntax().isParsedByNaturalDocs()) {
        boolean enumAsType =
            type != null
                && type.name().equals(Indexes.INDEX_OF_ENUMS)
                && topic.type().has(TopicType.Flag.ENUM);
        boolean listsType =
            !topic.entries().isEmpty() && topic.entries().get(0).type().equals(type);
        if (type == null || type.equals(topic.type()) || enumAsType || listsType) {
          return true;
        }
      }
    }
    return false;
  }
}
