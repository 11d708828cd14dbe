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
  }
}
