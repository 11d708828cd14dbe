package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Page;

/**
 * What Natural Docs 1 would list. Nothing else is added to a menu that it wrote, so that the menu
 * stays the same although Plaindoc reads more kinds of comment and declaration.
 */
public interface NaturalDocsView {
  /** Returns whether Natural Docs would make this page. */
  boolean lists(Page page);

  /** Returns whether Natural Docs would find entries for this index. */
  boolean lists(Index index);
}
