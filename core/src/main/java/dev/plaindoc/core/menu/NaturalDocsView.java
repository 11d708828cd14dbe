package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Page;

/**
 * What Natural Docs 1 would list. A menu that it wrote gains nothing else, so that it comes out the
 * same here although more kinds of comment and declaration are read.
 */
public interface NaturalDocsView {
  /** Returns whether Natural Docs would make this page. */
  boolean lists(Page page);

  /** Returns whether Natural Docs would find entries for this index. */
  boolean lists(Index index);
}
