package dev.plaindoc.core.resolve.link;

import dev.plaindoc.core.resolve.define.ParameterTypes;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.modules.ExportGraph;
import dev.plaindoc.core.symbol.SymbolTable;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that linking can ask about a project. During a build the implementation records each query
 * for incremental rebuilds, so linking must not learn about other topics in any other way.
 */
public interface Catalog {
  /** Returns the symbol table. Walking it is not recorded, so walk a {@link #path}. */
  SymbolTable table();

  /** Returns the numbers of the segments of a name that is about to be looked for. */
  int[] path(List<String> name);

  /** Returns the topics of a name, in the order of the files. */
  List<TopicShape> at(int name);

  /** Returns the topics of a name whose parameter types match exactly. */
  List<TopicShape> overloads(int name, ParameterTypes parameters);

  /**
   * Returns what a search of the export graph finds.
   *
   * @param system the module system; unless it is one of the {@link #indirectSystems}, the result
   *     is empty
   */
  List<TopicShape> follow(String system, Function<ExportGraph.Walk, List<TopicShape>> search);

  /**
   * Returns the module systems in which an import path can differ from a symbol, as with
   * re-exports.
   */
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

  /**
   * Returns the ancestors of a type, the nearest first, and last the language's root type, such as
   * {@code Object}.
   */
  List<TopicShape> ancestors(TopicShape type);

  /** Returns the names by which users reach a topic. */
  List<List<String>> publicNames(TopicShape topic);

  /** Returns whether a topic is on a page. */
  boolean isShown(TopicShape topic);

  /** Returns what a type holds, with the groups among it. */
  List<TopicShape> members(TopicShape type);

  /** Returns the parts of a type. */
  List<TopicShape> parts(TopicShape type);

  /** Returns the type that one of a type's parents stands for. */
  @Nullable TopicShape parent(TopicShape type, String name);

  /** Returns the module with a name, in one of the {@link #indirectSystems}. */
  @Nullable CodeModule module(String system, List<String> name);

  /** Returns what each file of a module declares about it. */
  List<CodeModule.Part> partsOf(CodeModule module);
}
