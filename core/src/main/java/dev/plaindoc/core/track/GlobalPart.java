package dev.plaindoc.core.track;

/**
 * Dependencies that span the whole documentation, as opposed to the {@link Facet}s of one file or
 * page.
 */
public enum GlobalPart {
  /** Which pages there are. */
  PAGES,
  /** The shapes of all pages. */
  SHAPES,
  /** Where the imports and exports of modules lead. */
  EXPORTS,
  /** The menu and the list of indexes. */
  MENU,
  /** The groups, pages, labels and to-do items that comments define. */
  GROUPS,
  /** Everything that comes from the sources. */
  ALL;

  /** Returns this part's bit in a set of them. */
  public int bit() {
    return 1 << ordinal();
  }
}
