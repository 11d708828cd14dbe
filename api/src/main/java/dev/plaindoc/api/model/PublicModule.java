package dev.plaindoc.api.model;

import java.util.List;
import java.util.Optional;

/** What users of a library import: a package, a namespace or an entry file. Immutable. */
public interface PublicModule {
  /** Returns the name by which it is imported, such as {@code [click, testing]}. */
  List<String> name();

  /** Returns that name as its language spells it. */
  String title();

  /** Returns the levels of a menu that lead to it, such as {@code [java.util, zip]}. */
  List<String> menuPath();

  /** Returns the name of its language. */
  String language();

  /** Returns the topic that describes it. In a library's reference, that heads its page. */
  Optional<ResolvedTopic> topic();

  /** Returns its exports, labelled and sorted by exported name. Overloads are listed once. */
  List<Outline.Item> exports();
}
