package dev.plaindoc.core.track;

/** The parts of the documentation that span all pages. */
public enum GlobalPart {
  /** Which pages there are. */
  PAGES,
  /** The shapes of all pages. */
  SHAPES,
  /** Where the imports and exports of modules lead. */
  EXPORTS,
  /** The menu and the list of indexes. */
  MENU,
  /** Everything that comes from the sources. */
  ALL;

  /** Returns this part's bit in a set of them. */
  public int bit() {
    return 1 << ordinal();
  }
}
