package dev.plaindoc.core.diff;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.graph.Traverser;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declarations of one version, by the names that users know and by where they stand. */
final class NameIndex {
  private static final int MOST_ANCESTORS = 200;

  private final boolean byPublicName;
  private final boolean complete;
  private final ListMultimap<List<String>, ApiDeclaration> byName =
      MultimapBuilder.linkedHashKeys().arrayListValues(1).build();
  private final ListMultimap<List<String>, ApiDeclaration> bySymbol =
      MultimapBuilder.hashKeys().arrayListValues(1).build();
  private final ListMultimap<List<String>, ApiDeclaration> byScope = ArrayListMultimap.create();
  private final Set<String> macros = new HashSet<>();

  /**
   * Indexes a version. Without public names, a symbol counts as one if it and all its enclosing
   * declarations are visible.
   */
  NameIndex(ApiSnapshot version, boolean byPublicName) {
    this.byPublicName = byPublicName;
    this.complete = version.complete();
    for (ApiDeclaration declared : version.declarations()) {
      bySymbol.put(declared.topic().symbol(), declared);
      byScope.put(declared.topic().scope(), declared);
      if (declared.topic().type().name().equals("Macro")) {
        macros.add(declared.name());
      }
    }
    for (ApiDeclaration declared : version.declarations()) {
      namesOf(declared).forEach(name -> byName.put(name, declared));
    }
  }

  List<List<String>> namesOf(ApiDeclaration declared) {
    if (byPublicName) {
      return declared.publicNames();
    }
    List<String> symbol = declared.topic().symbol();
    for (int length = symbol.size() - 1; length > 0; length--) {
      List<ApiDeclaration> around = bySymbol.get(symbol.subList(0, length));
      if (!around.isEmpty() && around.stream().noneMatch(ApiDeclaration::isVisible)) {
        return List.of();
      }
    }
    return declared.isVisible() ? List.of(symbol) : List.of();
  }

  /** Returns whether the version has its hidden declarations too. */
  boolean isComplete() {
    return complete;
  }

  /** Returns whether this version has a macro, public or not, that another lacks. */
  boolean hasMacroBeyond(NameIndex other) {
    return !other.macros.containsAll(macros);
  }

  Set<List<String>> names() {
    return byName.keySet();
  }

  List<ApiDeclaration> named(List<String> name) {
    return byName.get(name);
  }

  List<ApiDeclaration> at(List<String> symbol) {
    return bySymbol.get(symbol);
  }

  /** Returns the type, or the like, that a name is a member of. */
  @Nullable ApiDeclaration ownerOf(List<String> name) {
    List<ApiDeclaration> owners = byName.get(name.subList(0, name.size() - 1));
    return owners.stream()
        .filter(owner -> owner.is(TopicType.Role.CONTAINER))
        .findFirst()
        .orElse(Iterables.getFirst(owners, null));
  }

  /** Returns what is declared in a type, hidden members included. */
  List<ApiDeclaration> membersOf(ApiDeclaration type) {
    return byScope.get(type.topic().symbol());
  }

  /** Returns the ancestors that this version declares, the nearest first. */
  Iterable<ApiDeclaration> ancestorsOf(ApiDeclaration type) {
    Traverser<ApiDeclaration> up =
        Traverser.forGraph(
            child ->
                Iterables.concat(
                    Iterables.transform(child.parents(), parent -> at(parent.symbol()))));
    return Iterables.limit(Iterables.skip(up.breadthFirst(type), 1), MOST_ANCESTORS);
  }

  /** Returns the visible members of a name that a type has from its ancestors. */
  List<ApiDeclaration> inherited(ApiDeclaration type, String name) {
    List<ApiDeclaration> found = new ArrayList<>();
    for (ApiDeclaration ancestor : ancestorsOf(type)) {
      at(Symbols.join(ancestor.topic().symbol(), List.of(name))).stream()
          .filter(ApiDeclaration::isVisible)
          .forEach(found::add);
    }
    return found;
  }
}
