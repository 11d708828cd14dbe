package dev.plaindoc.api.output;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import java.util.List;

/**
 * Reads the pages of a format back, so that edits to them can reach the sources. The format must
 * write one file to a page, and mark in it where the text of each topic lies.
 */
public interface PageReader {
  /** Returns the file of a page, from the output folder. */
  String path(Page page);

  /** Returns the sections of a page, whose lines end in line feeds. */
  List<Section> read(String page);

  /** The text of one topic on a page. */
  interface Section {
    /** Returns the topic's {@link dev.plaindoc.api.model.ResolvedTopic#anchor}. */
    String anchor();

    /** Returns a word that differs between two builds if the topic's body does. */
    String revision();

    /** Returns whether the text differs from what the builder wrote. */
    boolean isEdited();

    /** Returns the text as blocks. A link to a topic has its label, and may have no target. */
    List<Markup> body();

    /**
     * Returns the section as the page spells it, with its marks; empty if the format cannot tell.
     * Without it, a build keeps a copy of every imported page, which may have other changes.
     */
    default String source() {
      return "";
    }

    /**
     * Returns a word for the text that the builder wrote, whatever the anchor; empty if there is
     * none.
     */
    default String builtText() {
      return "";
    }

    /**
     * Returns a word that differs between topics whose ids do; empty if the page has none. Unlike
     * an anchor, it stays with its topic when an overload is added.
     */
    default String identity() {
      return "";
    }
  }
}
