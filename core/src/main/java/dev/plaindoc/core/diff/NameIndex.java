package dev.plaindoc.core.diff;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.topic.Symbols;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declarations of one version, by the names that users know and by where they stand. */
final class NameIndex {
  private static final int MOST_ANCESTORS = 200;

  private final boolean byPublicName;
  private final boolean complete;
  private final boolean typed;
  private final boolean comparesHidden;
  private final Map<ApiDeclaration, ComparedSignature> signatures = new HashMap<>();
  private final Map<ApiDeclaration, Boolean> extensible = new HashMap<>();
  private final ListMultimap<List<String>, ApiDeclaration> heirs = ArrayListMultimap.create();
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
  NameIndex(ApiSnapshot version, ApiSnapshot other, boolean byPublicName) {
    this.typed = version.typed() && other.typed();
    this.comparesHidden = version.complete() && other.complete();
    this.byPublicName = byPublicName;
    this.complete = version.complete();
    for (ApiDeclaration declared : version.declarations()) {
      bySymbol.put(declared.topic().symbol(), declared);
      byScope.put(declared.topic().scope(), declared);
      declared.parents().forEach(parent -> heirs.put(parent.symbol(), declared));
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
        .min(Comparator.comparingInt(owner -> owner.topic().line()))
        .orElse(Iterables.getFirst(owners, null));
  }

  /** Returns what a name is a member of, preferring one of the same kind as another version's. */
  ApiDeclaration ownerLike(List<String> name, ApiDeclaration other) {
    return byName.get(name.subList(0, name.size() - 1)).stream()
        .filter(owner -> owner.topic().type().equals(other.topic().type()))
        .findFirst()
        .orElseGet(() -> requireNonNull(ownerOf(name)));
  }

  /** Returns whether a function is a signature of one that users do not see. */
  boolean hasHiddenImplementation(ApiDeclaration function) {
    return at(function.topic().symbol()).stream()
        .anyMatch(
            other ->
                other.is(TopicType.Role.CALLABLE)
                    && other.path().equals(function.path())
                    && namesOf(other).isEmpty());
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

  /** Returns whether both versions know what the names in their prototypes stand for. */
  boolean isTyped() {
    return typed;
  }

  /** Returns whether both versions have their hidden declarations. */
  boolean comparesHidden() {
    return comparesHidden;
  }

  ComparedSignature signatureOf(ApiDeclaration declared) {
    return signatures.computeIfAbsent(declared, key -> new ComparedSignature(key, this));
  }

  /** Returns what a target stands for. Hidden types of one name in several modules are unknown. */
  List<ApiDeclaration> declarationsOf(List<String> target) {
    List<ApiDeclaration> hidden = at(target);
    return !named(target).isEmpty() ? named(target) : hidden.size() == 1 ? hidden : List.of();
  }

  boolean isHiddenAlias(List<String> target) {
    return named(target).isEmpty()
        && at(target).stream()
            .anyMatch(type -> type.topic().type().scope() != TopicType.Scope.START);
  }

  List<Topic> topicsIn(ApiDeclaration type) {
    return Lists.transform(membersOf(type), ApiDeclaration::topic);
  }

  /** Returns the type that declares a member. */
  @Nullable ApiDeclaration holderOf(ApiDeclaration member) {
    return at(member.topic().scope()).stream()
        .filter(type -> type.is(TopicType.Role.CONTAINER))
        .findFirst()
        .orElse(null);
  }

  /** Returns whether users can extend a type, or one of its public heirs. */
  boolean isExtensible(ApiDeclaration type) {
    Traverser<ApiDeclaration> down =
        Traverser.forGraph(parent -> heirs.get(parent.topic().symbol()));
    return extensible.computeIfAbsent(
        type,
        key ->
            Streams.stream(down.breadthFirst(key))
                .anyMatch(heir -> !namesOf(heir).isEmpty() && isOpen(heir)));
  }

  private boolean isOpen(ApiDeclaration type) {
    List<ApiDeclaration> constructors =
        membersOf(type).stream().filter(ApiDeclaration::isConstructor).toList();
    // Users can put code in a package of the library, so only private constructors close a type.
    boolean constructible =
        !type.rules().hasImplicitConstructor()
            || constructors.isEmpty()
            || constructors.stream().anyMatch(each -> each.topic().access() != Visibility.PRIVATE);
    return constructible
        && !signatureOf(type)
            .modifiers()
            .containsValue(CompatibilityRules.ModifierEffect.RESTRICTS_HEIRS);
  }
}
