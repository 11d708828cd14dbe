package dev.plaindoc.core.resolve.types;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Catalog;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.resolve.types.Declared.Place;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.track.TrackedCache;
import dev.plaindoc.core.track.Tracker;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a name in the sources stands for, as a compiler does: in the enclosing types and their
 * ancestors, then by the file's module and imports, and last in other libraries. Thread-safe.
 */
final class NameLookup {

  private static final int MOST_SEGMENTS = 16;

  private final TypeResolver types;
  private final Catalog catalog;
  private final Linker linker;
  private final TrackedCache<Question, Optional<Declared>> answers;
  private final TrackedCache<TopicShape, List<Declared>> scopes;

  /** A name with all that its meaning depends on. The members of a type ask the same few. */
  private static final class Question {
    final TopicShape from;
    final String name;
    final int arity;
    final Place place;

    /** The topic itself, or just its file if it sees what its siblings see. */
    final Object asker;

    Question(TopicShape from, String name, int arity, Place place) {
      this.from = from;
      this.name = name;
      this.arity = arity;
      this.place = place;
      asker = from.is(TopicType.Role.CONTAINER) || isLoose(from) ? from : from.file();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Question question
          && asker.equals(question.asker)
          && from.scopeNumber() == question.from.scopeNumber()
          && from.arities().equals(question.from.arities())
          && name.equals(question.name)
          && arity == question.arity
          && place == question.place;
    }

    @Override
    public int hashCode() {
      return (name.hashCode() * 31 + asker.hashCode()) * 31 + from.scopeNumber();
    }
  }

  NameLookup(TypeResolver types, Tracker tracker) {
    this.types = types;
    catalog = types.catalog;
    linker = new Linker(catalog);
    answers = new TrackedCache<>(tracker);
    scopes = new TrackedCache<>(tracker);
  }

  /** Without a grammar's view of scopes and imports, a name is looked for as a link is. */
  private static boolean isLoose(TopicShape from) {
    return !from.is(Trait.DECLARED) || !from.file().syntax().hasTypeRules();
  }

  @Nullable Declared find(TopicShape from, String name, int arity, Place place) {
    return answers
        .get(new Question(from, name, arity, place), asked -> Optional.ofNullable(answer(asked)))
        .orElse(null);
  }

  private @Nullable Declared answer(Question asked) {
    TopicShape from = asked.from;
    String spelt = asked.name.replace("\\", "::");
    List<String> path = Symbols.parse(spelt);
    if (isLoose(from)) {
      TopicShape type = linker.type(from, path, asked.arity);
      Linker.Target other = type == null ? linker.link(from, asked.name) : null;
      boolean hidden =
          other != null && (other.topic().holdsMembers() || linker.owner(other.topic()) == null);
      return type != null ? types.of(type) : hidden ? null : outside(from, path, asked.arity);
    }
    if (spelt.startsWith("::")) {
      TopicShape type = linker.globalType(from, path);
      return type != null ? types.of(type) : types.libraries.named(origin(from), path);
    }
    return path.size() > MOST_SEGMENTS ? null : find(from, path, asked.arity, asked.place);
  }

  private @Nullable Declared find(TopicShape from, List<String> path, int arity, Place place) {
    Declared found = inEnclosingTypes(from, path.get(0), path.size() == 1 ? arity : 0, place);
    if (found != null) {
      for (int i = 1; i < path.size() && found != null; i++) {
        found = member(found, path.get(i), arity, place);
      }
      return found;
    }
    TopicShape own = linker.declared(from, path, arity, place == Place.VALUE);
    if (own != null) {
      return types.of(own);
    }
    // The last segment may be inherited, or be in a type of another library.
    Declared outer =
        path.size() == 1 ? null : find(from, path.subList(0, path.size() - 1), 0, Place.TYPE);
    TopicShape holder = outer == null ? null : outer.inProject();
    boolean enumerated = holder != null && holder.type().has(TopicType.Flag.ENUM);
    found =
        outer == null
            ? null
            : member(outer, Symbols.last(path), arity, enumerated ? Place.VALUE : place);
    if (found != null || outer instanceof InProject) {
      return found;
    }
    // A value of the file's own may stand for a type, or hide one that needs no import.
    TopicShape value =
        place == Place.VALUE || from.file().syntax().has(TypeRules.Feature.OVERLOADS)
            ? null
            : linker.declared(from, path, 0, true);
    if (value == null) {
      return outside(from, path, arity);
    }
    return value.file().syntax().typeRules().asType(value.withoutText()).isPresent()
        ? types.of(value)
        : null;
  }

  private @Nullable Declared inEnclosingTypes(
      TopicShape from, String name, int arity, Place place) {
    TypeRules rules = from.file().syntax().typeRules();
    boolean ownMembers = from.is(TopicType.Role.CONTAINER) && place != Place.PARENT;
    for (Declared type = ownMembers ? types.of(from) : types.of(from).holder();
        type != null;
        type = type.holder()) {
      Declared found = member(type, name, arity, place);
      TopicShape member = found == null ? null : found.inProject();
      if (found != null
          && (member == null
              || rules.isInScope(
                  member.withoutText(), requireNonNull(type.shape()).withoutText()))) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Declared member(Declared type, String name, int arity, Place place) {
    TopicShape own = type.inProject();
    for (Declared scope : own == null ? List.of(type) : scopes.get(own, this::withAncestors)) {
      Declared best = scope instanceof Outside library ? library.nested(name) : null;
      for (Declared member : scope instanceof Outside ? List.<Declared>of() : scope.members(name)) {
        TopicShape shape = requireNonNull(member.shape());
        boolean fits =
            place == Place.VALUE
                ? !shape.isConstructor()
                : shape.type().has(TopicType.Flag.VARIABLE_TYPE);
        boolean reachable = scope.equals(type) || shape.access() != Visibility.PRIVATE;
        if (fits && reachable && (best == null || member.variables().size() == arity)) {
          best = shape.is(TopicType.Role.CONTAINER) ? member.whole() : member;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return null;
  }

  /**
   * Returns a type and its ancestors. Binding a parent may ask for these, so they come from the
   * hierarchy, and not from bound signatures.
   */
  private List<Declared> withAncestors(TopicShape type) {
    List<TopicShape> own = new ArrayList<>(List.of(type));
    own.addAll(catalog.ancestors(type));
    Set<Declared> all = new LinkedHashSet<>();
    own.forEach(each -> all.add(types.of(each)));
    for (TopicShape each : own) {
      for (String parent : each.parents()) {
        Declared library =
            catalog.parent(each, parent) == null ? outside(each, Symbols.parse(parent), 0) : null;
        if (library != null && each.file().syntax().has(TypeRules.Feature.OVERLOADS)) {
          all.add(library);
          types.lineage.ancestors(library).forEach(ancestor -> all.add(ancestor.type()));
        }
      }
    }
    return List.copyOf(all);
  }

  private static Libraries.Origin origin(TopicShape from) {
    return new Libraries.Origin(from.file().syntax(), from.file());
  }

  /** Returns the type that a full name stands for, in the project or outside it. */
  Declared global(TopicShape from, List<String> name) {
    TopicShape own = linker.globalType(from, name);
    return own != null ? types.of(own) : types.libraries.named(origin(from), name);
  }

  private @Nullable Declared outside(TopicShape from, List<String> name, int arity) {
    List<String> imported = from.file().imported(name.get(0));
    if (imported != null) {
      return beyondProject(from, Symbols.join(imported, name.subList(1, name.size())));
    }
    CodeModule module = catalog.moduleOf(from);
    List<List<String>> homes = new ArrayList<>(from.file().wholeImports());
    homes.add(0, module == null ? List.of() : module.scope());
    homes.add(List.of());
    for (List<String> home : homes) {
      Declared found = types.libraries.existing(origin(from), Symbols.join(home, name));
      if (found != null) {
        return found;
      }
    }
    List<String> full = types.context.outsideName(from, name, arity);
    if (full == null) {
      return null;
    }
    CompiledLanguage language = from.file().syntax();
    return arity > 0 && language.libraryRules().standardTypeUrl(full, arity).isPresent()
        ? types.libraries.declared(new Libraries.Origin(language, null, arity), full, null)
        : beyondProject(from, full);
  }

  private @Nullable Declared beyondProject(TopicShape from, List<String> path) {
    return new OutsideExports(types, from).at(path);
  }
}
