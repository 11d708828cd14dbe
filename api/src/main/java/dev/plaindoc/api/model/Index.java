package dev.plaindoc.api.model;

import java.util.List;
import java.util.Optional;

/** An alphabetical list of the topics of one type, or of all. Immutable. */
public interface Index {
  /**
   * Returns the type that is listed; empty for the general index and that of what is deprecated.
   */
  Optional<TopicType> type();

  /** Returns the title, such as "Functions". */
  String title();

  /** Returns where the index belongs in an output, such as {@code index/General}. */
  String address();

  /** Returns the entries, sorted: symbols, then digits, then letters. */
  List<Entry> entries();

  /** The topics that share one name. */
  interface Entry {
    /** Returns the heading that the entry goes under: {@code $#!}, {@code 0-9} or a capital. */
    String heading();

    /** Returns the start of the name that sorting ignored, such as {@code $}; often empty. */
    String prefix();

    /** Returns the name without its prefix. */
    String name();

    /** Returns the topics, sorted by scope and then by page, with one of each set of overloads. */
    List<ResolvedTopic> topics();

    /**
     * Returns a line for each topic, overloads included, with its signature and a sentence. Only a
     * library's indexes of constants and of what is deprecated have such lines.
     */
    List<Outline.Item> lines();
  }
}
