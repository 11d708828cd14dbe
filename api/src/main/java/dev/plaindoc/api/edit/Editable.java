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
  /**
   * Returns the text of each comment. There is at least one, which is empty if the topic has no
   * comment yet.
   */
  List<Editor.Text> texts();

  /** Returns an opaque value that changes when any of the comments does, or the declaration. */
  String revision();

  /**
   * Returns the resolved blocks that edited texts would give. Writes nothing.
   *
   * @param texts one for each of {@link #texts}, in that order
   */
  List<Markup> preview(List<String> texts) throws IOException;

  /**
   * Changes the source atomically. An empty text removes its comment.
   *
   * @param revision the {@link #revision} that the edit started from
   * @param texts one for each of {@link #texts}, in that order
   * @throws EditException if a comment has changed since, or cannot hold its text
   */
  void save(String revision, List<String> texts) throws IOException;
}
