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

    /** Returns an opaque value that differs between two builds if the topic's body does. */
    String revision();

    /** Returns whether the text differs from what the builder wrote. */
    boolean isEdited();

    /** Returns the text as blocks. A link to a topic has its label, and may have no target. */
    List<Markup> body();

    /**
     * Returns the section exactly as it stands on the page, with its markers; by default empty.
     * With it the engine can tell whether a page has other changes than the imported ones. Without
     * it, a build keeps a backup of every imported page.
     */
    default String rawText() {
      return "";
    }

    /**
     * Returns a checksum of the text that the builder wrote, before any edit; by default empty.
     * Unlike the {@link #revision}, it must not depend on the anchor.
     */
    default String builtChecksum() {
      return "";
    }

    /**
     * Returns a value derived from the topic's {@link dev.plaindoc.api.model.ResolvedTopic#id},
     * such as a checksum; by default empty. It matches an edit to its topic even when a new
     * overload has shifted the anchors. If topics on a page share an id, a slash and their place
     * among those follows.
     */
    default String topicKey() {
      return "";
    }
  }
}
