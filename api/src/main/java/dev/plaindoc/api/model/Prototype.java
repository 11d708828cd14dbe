package dev.plaindoc.api.model;

import java.util.List;

/** The code that declares a topic, on one line and without comments. Immutable. */
public interface Prototype {
  /** Returns the code, such as {@code void open(int force)}. */
  String text();

  /** Returns the parameters in order; empty when there are none. */
  List<Parameter> parameters();

  /**
   * Returns what the code means. Its names have no targets; see {@link ResolvedTopic#signature}.
   */
  Signature signature();
}
