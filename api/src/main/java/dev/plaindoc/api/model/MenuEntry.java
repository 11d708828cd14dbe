package dev.plaindoc.api.model;

import java.util.List;
import java.util.Optional;

/**
 * A line of the menu. At most one of page, index, URL and children is present; an entry with none
 * of them is plain text. Immutable.
 */
public interface MenuEntry {
  /** Returns the text that readers see. */
  String title();

  /** Returns the page that the entry leads to. */
  Optional<Page> page();

  /** Returns the index that the entry leads to. */
  Optional<Index> index();

  /** Returns the URL that the entry leads to. Its scheme is unchecked. */
  Optional<String> url();

  /** Returns the entries of a group. */
  List<MenuEntry> children();
}
