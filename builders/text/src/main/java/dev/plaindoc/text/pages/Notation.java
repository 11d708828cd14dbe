package dev.plaindoc.text.pages;

import dev.plaindoc.api.model.Markup;
import java.util.List;

/** A plain-text markup language: how pages are written in it, and read back. */
public interface Notation {
  /** Returns the address of the front page. */
  String frontPage();

  /** Returns the file of the page at an address. */
  String path(String address);

  /** Returns whether the pages stand beside those of a site, and so are not there to be edited. */
  default boolean isTwin() {
    return false;
  }

  /** Returns what starts a line that readers do not see. */
  default String commentStart() {
    return "<!-- ";
  }

  /** Returns what ends such a line. */
  default String commentEnd() {
    return " -->";
  }

  /** Starts the page at an address. */
  BlockWriter writer(String address, MediaFiles pictures);

  /** Reads blocks back. Their layout may be simplified, but never their words. */
  List<Markup> parse(String text);
}
