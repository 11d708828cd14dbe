package dev.plaindoc.api.model;

import java.util.List;
import java.util.Optional;

/**
 * A topic that knows its place among the others. In its comment and summary, links have their
 * topics, unresolved links are text as typed, and inherited text is filled in. Those two are worked
 * out on each call, so keep the result that you use twice.
 */
public interface ResolvedTopic extends Topic {
  /**
   * Returns the body as parsing left it, which takes about half the time of {@link #body}: no link
   * has a topic, nothing is inherited, and snippets and images are not looked up.
   */
  List<Markup> writtenBody();

  /**
   * Returns what tells the topic from its namesakes and stays the same while code around it
   * changes: its language, module, qualified name, type arity and parameter types, as in {@code
   * Java:shop:Till.open(int)}. Only the parts of one thing share an id, as those of a partial class
   * do.
   */
  String id();

  /**
   * Returns each name by which a user of the library can reach the topic, the preferred one first,
   * such as {@code [click, option]}. It has none if it is no part of the API.
   */
  List<List<String>> publicNames();

  /** Returns the word for what the topic is in its language, such as "Trait" or "Package". */
  String kindName();

  /**
   * Returns the file that the topic comes from; none for one that the engine added to a reference.
   */
  Optional<TopicSource> source();

  /** Returns the page that shows the topic. */
  Page page();

  /** Returns the name of the topic's place on its page: unique there, and not URL-encoded. */
  String anchor();

  /** Returns the class, or other topic that starts a scope, which holds this one. */
  Optional<ResolvedTopic> owner();

  /** Returns the topics directly in the scope that this one starts, from every page. */
  List<ResolvedTopic> members();

  /** Returns the topic of one of the {@link #parents}, if documented. Parents form no cycle. */
  Optional<ResolvedTopic> parent(String name);

  /**
   * Returns all ancestors of a type, the nearest first. They may be hidden or in another library.
   */
  List<Entity> ancestors();

  /** Returns the types that name this one as a parent, sorted by symbol. */
  List<ResolvedTopic> children();

  /** Returns the nearest member of an ancestor that this one overrides or implements. */
  Optional<ResolvedTopic> overridden();

  /**
   * Returns every member that this one overrides or implements, the nearest first. They may be in
   * another library.
   */
  List<Entity> overrides();

  /**
   * Returns all that a user can reach through this type, or through this value if its type is an
   * object: its own members, then those that are implicit, inherited or added by extensions.
   */
  List<Entity> allMembers();

  /**
   * Returns what the {@link #prototype} means, with each name bound to its target. In a library's
   * reference, both have the result that the author left out, if that can be inferred.
   */
  Signature signature();

  @Override
  List<ResolvedTopic> entries();
}
