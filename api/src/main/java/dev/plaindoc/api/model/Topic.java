package dev.plaindoc.api.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One documented thing: a comment, a declaration, or both. Immutable. Topics come from parsing; to
 * make one, parse text that is held in memory.
 */
public interface Topic {
  /** Returns the kind of topic. */
  TopicType type();

  /** Returns the title, as plain text. */
  String title();

  /** Returns the full name in segments, such as {@code [shop, Till, open]}. */
  List<String> symbol();

  /** Returns the symbol of the class or package that holds the topic; empty when global. */
  List<String> scope();

  /** Returns the line, from 1, of the declared name, or else of the comment's header. */
  int line();

  /** Returns where in its line the name or the title starts, counted in {@code char}s from 1. */
  int column();

  /** Returns whether a grammar found the declaration. */
  boolean isDeclared();

  /** Returns whether a comment belongs to the topic. */
  boolean isDocumented();

  /** Returns the visibility, when the code or the header gives one. */
  Optional<Visibility> visibility();

  /** Returns the traits that the code or the comment gives. */
  Set<Modifier> modifiers();

  /** Returns short notes to show beside the title, such as the condition for being compiled. */
  List<String> labels();

  /** Returns the names of the parent types as written, without type arguments. */
  List<String> parents();

  /** Returns the declaring code. */
  Optional<Prototype> prototype();

  /** Returns the text of the {@link #prototype}, or an empty string if there is none. */
  default String prototypeText() {
    return prototype().map(Prototype::text).orElse("");
  }

  /** Returns the first sentence as inline nodes; empty unless the body starts with prose. */
  List<Markup> summary();

  /** Returns the comment's description and sections. */
  DocComment comment();

  /** Returns the whole {@link #comment} as blocks, with a heading for each section. */
  List<Markup> body();

  /** Returns the topics that the definitions of a list topic or an enum define. */
  List<? extends Topic> entries();

  /** Returns the ids of the groups that comments put the topic in, as Doxygen's do. */
  default List<String> groups() {
    return List.of();
  }

  /** Returns the other words by which a search should find the topic. */
  default List<String> aliases() {
    return List.of();
  }
}
