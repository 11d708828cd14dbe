package dev.plaindoc.core.resolve.link;

import dev.plaindoc.core.resolve.define.Signature;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.modules.ExportGraph;
import dev.plaindoc.core.symbol.SymbolTable;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that linking can ask about a project. During a build the answers come through a wrapper that
 * records the questions, so nothing may be learnt of another topic in any other way.
 */
public interface Catalog {
  /** Returns the numbers of the names. Walking them tells nothing until {@link #at} is asked. */
  SymbolTable table();

  /** Returns the numbers of the segments of a name that is about to be looked for. */
  int[] path(List<String> name);

  /** Returns the topics of a name, in the order of the files. */
  List<TopicShape> at(int name);

  /** Returns the topics of a name that have exactly some types of parameter. */
  List<TopicShape> overloads(int name, Signature parameters);

  /**
   * Returns what a search of the export graph finds.
   *
   * @param system none is made if its paths are all symbols
   */
  List<TopicShape> follow(String system, Function<ExportGraph.Walk, List<TopicShape>> search);

  /** Returns the module systems in which a path is not always a symbol. */
  Set<String> indirectSystems();

  /** Returns the topics whose symbol or public name ends in a segment. */
  List<TopicShape> endingIn(String segment);

  /** Returns the module that a topic is in. */
  @Nullable CodeModule moduleOf(TopicShape topic);

  /** Returns what holds a topic. */
  @Nullable TopicShape holder(TopicShape topic);

  /** Returns the part that stands for a whole type; for any other topic, itself. */
  TopicShape firstPart(TopicShape topic);

  /** Returns the members of a type that have a name. */
  List<TopicShape> membersNamed(TopicShape type, String name);

  /** Returns the ancestors of a type, the nearest first, and last the root of its language. */
  List<TopicShape> ancestors(TopicShape type);

  /** Returns the names by which users reach a topic. */
  List<List<String>> publicNames(TopicShape topic);

  /** Returns whether a topic is on a page. */
  boolean isShown(TopicShape topic);
}
