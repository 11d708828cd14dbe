package dev.plaindoc.api.edit;

import dev.plaindoc.api.model.Markup;
import java.io.IOException;
import java.util.List;

/**
 * All that an author wrote for a topic or a home page, as it stood in the source when it was
 * opened. A topic has several comments when its parameters have their own, or its definition has a
 * second. Immutable.
 */
public interface Editable {
  /** Returns the comments, of which there is at least one. */
  List<Editor.Text> texts();

  /** Returns a word that differs once any of them has changed. */
  String revision();

  /**
   * Returns the resolved blocks that other texts, one for each comment, would give. Writes nothing.
   */
  List<Markup> preview(List<String> texts) throws IOException;

  /**
   * Changes the source atomically. An empty text removes its comment.
   *
   * @param revision that of the texts which were edited
   * @param texts one for each comment
   * @throws EditException if a comment has changed since, or cannot hold its text
   */
  void save(String revision, List<String> texts) throws IOException;
}
