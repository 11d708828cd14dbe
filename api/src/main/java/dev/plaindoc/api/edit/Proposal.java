package dev.plaindoc.api.edit;

import java.io.IOException;
import java.util.Optional;

/** A change to one comment that has not been made yet. Immutable. */
public interface Proposal {
  /** Returns the name by which it is reviewed: its file's name, without {@code .diff}. */
  String id();

  /** Returns the source's path from its input folder. */
  String path();

  /** Returns the title of the topic. */
  String title();

  /** Returns who made the edit, if it comes from a live wiki. */
  Optional<Attribution> attribution();

  /** Returns the change as a unified diff. */
  String diff();

  /**
   * Changes the source atomically, and removes the proposal from the {@code Review} folder.
   *
   * @throws EditException if the comment has changed meanwhile; then nothing is written or removed
   */
  void accept() throws IOException;

  /** Removes the proposal from the {@code Review} folder. */
  void reject() throws IOException;
}
