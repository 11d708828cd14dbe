package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.api.comment.Placeholders;
import dev.plaindoc.api.importer.Inventory;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.Linker;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.topic.FileConnections;
import dev.plaindoc.core.topic.Import;
import dev.plaindoc.core.topic.Reference;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a name that the project does not define to another library, as a compiler would: through
 * the file's imports, the parents of a type, and the built-ins. Thread-safe.
 */
final class OutsideLinks {
  private static final int LONGEST_DOMAIN = 3;
  private static final List<List<String>> GLOBAL = List.of(List.of());

  private final ModelQueries model;
  private final Linker linker;
  private final Inventories inventories;
  private final Supplier<Set<List<String>>> libraries = Suppliers.memoize(this::findLibraries);
  private final Supplier<List<CompiledLanguage>> commonest = Suppliers.memoize(this::findCommonest);

  /**
   * Where a name comes from, judged by its first segment.
   *
   * @param path the fully qualified name; null if no import or library is known to have it
   * @param open whether it may come from a library whose names are not all known
   */
  private record Origin(@Nullable List<String> path, boolean open) {}

  OutsideLinks(ModelQueries model, Linker linker, Inventories inventories) {
    this.model = model;
    this.linker = linker;
    this.inventories = inventories;
  }

  /** Returns where a link leads that has no target in the project. */
  OutsideName find(@Nullable TopicShape from, Markup link) {
    String target = Placeholders.withoutAnchor(link.target());
    if (target.isBlank() || target.length() > Linker.LONGEST_LINK) {
      return OutsideName.NOWHERE;
    }
    if (Placeholders.isTerm(link) || Placeholders.isLabel(link)) {
      Inventory.Role role = Placeholders.isTerm(link) ? Inventory.Role.TERM : Inventory.Role.LABEL;
      String url = inventories.prose(role, target);
      // The name of the other project may stand before a colon.
      return OutsideName.of(
          url != null ? url : inventories.prose(role, target.substring(target.indexOf(':') + 1)),
          true);
    }
    Reference reference = Reference.parse(target);
    if (from != null && !from.is(Trait.NATURAL) && !Placeholders.isGuess(link)) {
      return inCode(from, target.startsWith("::") ? "::" : "", reference);
    }
    // A word in prose may match a built-in by chance, so only inventories are searched.
    String url = inventories.code(reference.name(), reference.parameters());
    List<String> path =
        url != null || from == null || inventories.isEmpty()
            ? null
            : origin(from, reference.name()).path;
    url = path == null ? url : inventories.code(path, reference.parameters());
    return OutsideName.of(
        url != null || Placeholders.isGuess(link)
            ? url
            : inventories.prose(Inventory.Role.TERM, target),
        false);
  }

  /** Returns the full name of a type that the project does not declare, if its home is known. */
  @Nullable List<String> fullName(TopicShape from, List<String> name, int arity) {
    return origin(from, name, arity).path;
  }

  /** Returns the URL of a type or a member by its full name. The parameters may be empty. */
  @Nullable String url(CompiledLanguage language, List<String> path, String parameters) {
    String url = parameters.isEmpty() ? inventories.type(path) : inventories.code(path, parameters);
    url = url != null ? url : inventories.inPackage(path, parameters);
    List<String> called =
        Symbols.join(path.subList(0, path.size() - 1), List.of(Symbols.last(path) + parameters));
    return url != null ? url : language.libraryRules().standardUrl(called).orElse(null);
  }

  /** Returns the first segment, and the first two, of each import from outside the project. */
  private Set<List<String>> findLibraries() {
    Set<List<String>> starts = new HashSet<>();
    for (FileConnections connections : model.connectionsOfFiles()) {
      String system = connections.modules().isEmpty() ? "" : connections.modules().get(0).system();
      for (Import taken : connections.imports()) {
        List<String> path = taken.symbol();
        if (!path.isEmpty() && !model.hasNamespace(system, path)) {
          starts.add(path.subList(0, 1));
          starts.add(path.subList(0, Math.min(2, path.size())));
        }
      }
    }
    return starts;
  }

  /**
   * Returns whether a qualified name may be in another library, although this file does not import
   * it.
   */
  private boolean mayBeInLibrary(TopicShape from, List<String> name) {
    boolean compiled = rules(from).hasStrictLinks();
    // A short first segment, such as "org", is shared by many libraries, so two must match.
    int words = compiled && name.get(0).length() <= LONGEST_DOMAIN ? Math.min(2, name.size()) : 1;
    return (!compiled && name.size() > 1 && !isCapitalised(name.get(0)))
        || libraries.get().contains(name.subList(0, words));
  }

  /** Code that is declared in another library's namespace sees that library's names unimported. */
  private boolean isInLibraryNamespace(TopicShape from) {
    return from.file().syntax().has(TypeRules.Feature.NESTED_NAMESPACES)
        && !from.scope().isEmpty()
        && libraries.get().contains(from.scope().subList(0, 1));
  }

  private static boolean isType(TopicShape topic) {
    return topic.type().has(TopicType.Flag.VARIABLE_TYPE)
        || topic.type().has(TopicType.Flag.CLASS_HIERARCHY);
  }

  /**
   * A guide is about the commonest language whose comments are written as it is, or else the
   * commonest of all.
   */
  private LibraryRules rules(TopicShape topic) {
    CompiledLanguage own = topic.file().syntax();
    if (topic.file().isCode()) {
      return own.libraryRules();
    }
    GuideFormat format = own.dialects().formatOf(own.language());
    List<CompiledLanguage> used = model.fromAllShapes(commonest.get());
    return used.stream()
        .filter(
            each ->
                format != null && each.language().dialects().indexOf(format.dialect().name()) == 0)
        .findFirst()
        .orElse(used.isEmpty() ? own : used.get(0))
        .libraryRules();
  }

  private List<CompiledLanguage> findCommonest() {
    Multiset<CompiledLanguage> counts = LinkedHashMultiset.create();
    model.files().stream().filter(DefinedFile::isCode).forEach(file -> counts.add(file.syntax()));
    return List.copyOf(Multisets.copyHighestCountFirst(counts).elementSet());
  }

  /** The root is {@code ::} for a name that starts in the global scope, and else empty. */
  private OutsideName inCode(TopicShape from, String root, Reference reference) {
    List<String> name = reference.name();
    for (int length = name.size() - 1; length > 0; length--) {
      Linker.Target holder = linker.link(from, root + String.join(".", name.subList(0, length)));
      if (holder != null
          && (holder.topic().holdsMembers()
              || holder.topic().isAdded()
              || origin(from, name).path == null)) {
        // Other libraries may add types to one of the project's packages, but not members to its
        // types.
        return inside(holder.topic(), from, reference.named(name.subList(length, name.size())))
            .or(
                () ->
                    OutsideName.of(
                        isType(holder.topic()) ? null : at(from, name, reference).url(), false));
      }
    }
    OutsideName found = OutsideName.NOWHERE;
    Origin origin = origin(from, name, reference.arity());
    boolean imported =
        from.file().imported(name.get(0)) != null || (name.size() > 1 && origin.path != null);
    for (TopicShape type = from.holdsMembers() ? from : linker.owner(from);
        type != null && !imported;
        type = linker.owner(type)) {
      TopicShape around = type;
      found =
          isType(around)
              ? found.or(() -> inherited(around, from, reference, mayBeMember(around, name)))
              : found;
    }
    List<String> path = origin.path;
    OutsideName named = path == null ? OutsideName.UNKNOWN : at(from, path, reference);
    boolean possible = named.possible() && (origin.open || mayBeInLibrary(from, name));
    return found.or(() -> OutsideName.of(named.url(), possible));
  }

  /**
   * Returns whether a name could be an inherited member. If the type's own methods start in lower
   * case, a name such as {@code Request} is taken for a type.
   */
  private boolean mayBeMember(TopicShape type, List<String> name) {
    return !isCapitalised(name.get(0))
        || name.get(0).chars().noneMatch(Character::isLowerCase)
        || model.members(type).stream()
            .anyMatch(
                member ->
                    member.isDeclaration()
                        && member.is(TopicType.Role.CALLABLE)
                        && isCapitalised(member.bareName())
                        && !member.isConstructor());
  }

  private static boolean isCapitalised(String word) {
    return !word.isEmpty() && Character.isUpperCase(word.charAt(0));
  }

  /**
   * Resolves the rest of a name whose start is a type or module of the project that does not
   * declare it.
   */
  private OutsideName inside(TopicShape holder, TopicShape from, Reference rest) {
    String first = rest.name().get(0);
    if (isType(holder)) {
      // The members of an alias, or of an extension of an outside type, are declared elsewhere. A
      // constructor may be implicit.
      return !holder.holdsMembers()
              || (first.equals(holder.bareName()) && model.membersNamed(holder, first).isEmpty())
              || model.firstPart(holder).is(Trait.EXTENSION)
          ? OutsideName.UNKNOWN
          : inherited(holder, from, rest, true);
    }
    CodeModule module = model.moduleOf(holder);
    if (holder.isDeclaration() && !holder.holdsMembers()) {
      return OutsideName.UNKNOWN;
    }
    if (module == null) {
      return OutsideName.NOWHERE;
    }
    for (CodeModule.Part part : model.partsOf(module)) {
      String catchAll = part.file().syntax().libraryRules().catchAllMember();
      if (!catchAll.isEmpty()
          && part.report().reexports().get(first) == null
          && part.file().imported(first) == null
          && !model.membersNamed(holder, catchAll).isEmpty()) {
        return OutsideName.UNKNOWN;
      }
      List<String> path = part.report().reexports().get(first);
      path = path == null && part.report().exposesImports() ? part.file().imported(first) : path;
      if (path != null) {
        return at(from, Symbols.join(path, rest.name().subList(1, rest.name().size())), rest)
            .or(() -> OutsideName.UNKNOWN);
      }
    }
    // Unless modules list their exports, other libraries can have packages beneath this one.
    return OutsideName.of(
        null,
        !model.indirectSystems().contains(module.system())
            && (rest.name().size() > 1 || !isCapitalised(first))
            && mayBeInLibrary(from, Symbols.join(holder.symbol(), rest.name())));
  }

  /**
   * Looks for a member in the ancestors of a type that are not in the project.
   *
   * @param plausible whether an ancestor of which nothing is known may have it
   */
  private OutsideName inherited(
      TopicShape type, TopicShape from, Reference member, boolean plausible) {
    // Languages give an enum methods that its source does not show.
    OutsideName found =
        OutsideName.of(
            null, type.type().has(TopicType.Flag.ENUM) && !isCapitalised(member.name().get(0)));
    List<TopicShape> heirs = new ArrayList<>(List.of(type));
    heirs.addAll(model.ancestors(type));
    for (TopicShape heir : heirs) {
      for (TopicShape part : model.parts(heir)) {
        for (String parent : part.parents()) {
          if (model.parent(part, parent) == null) {
            found =
                found.or(
                    () ->
                        inParent(
                            origin(part, Symbols.parse(parent)).path, from, member, plausible));
          }
        }
      }
    }
    String root = type.file().syntax().language().rootType();
    return root.isEmpty()
        ? found
        : found.or(() -> inParent(Symbols.parse(root), from, member, false));
  }

  private OutsideName inParent(
      @Nullable List<String> parent, TopicShape from, Reference member, boolean plausible) {
    if (parent == null) {
      return OutsideName.of(null, plausible);
    }
    List<String> path = Symbols.join(parent, member.name());
    return rules(from).knowsAllStandardNames(path)
        ? OutsideName.of(
            rules(from)
                .standardUrl(withParameters(path, member))
                .map(url -> requireNonNullElse(listed(from, path, member), url))
                .orElse(null),
            false)
        : OutsideName.of(inventories.code(path, member.parameters()), plausible);
  }

  /** Looks up a fully qualified name in the inventories and the standard library. */
  private OutsideName at(TopicShape from, List<String> path, Reference reference) {
    String url = listed(from, path, reference);
    LibraryRules rules = rules(from);
    url =
        url != null
            ? url
            : rules
                .standardTypeUrl(path, reference.arity())
                .or(() -> rules.standardUrl(withParameters(path, reference)))
                .orElse(null);
    url = url != null ? url : from.file().urlInDependency(path);
    List<String> outer = path.subList(0, path.size() - 1);
    // Inventories omit inherited members, so fall back to the page of the type.
    url = url == null && !rules.knowsAllStandardNames(path) ? inventories.type(outer) : url;
    return OutsideName.of(url, path.size() == 1 || !rules.knowsAllStandardNames(path));
  }

  private @Nullable String listed(TopicShape from, List<String> path, Reference reference) {
    if (inventories.isEmpty()) {
      return null;
    }
    String url = inventories.code(path, reference.parameters());
    List<String> types = reference.types();
    Reference spelt =
        types == null
            ? reference
            : reference
                .named(path)
                .withTypes(types.stream().map(type -> fullName(from, type)).toList());
    return url != null ? url : inventories.inPackage(path, spelt.parameters());
  }

  private String fullName(TopicShape from, String type) {
    String bare = type.replaceFirst("(?:\\[|\\.\\.\\.).*", "");
    List<String> path = bare.isEmpty() ? null : origin(from, Symbols.parse(bare)).path;
    return path == null ? type : String.join(".", path) + type.substring(bare.length());
  }

  private static List<String> withParameters(List<String> path, Reference reference) {
    return Symbols.join(
        path.subList(0, path.size() - 1), List.of(Symbols.last(path) + reference.parameters()));
  }

  private Origin origin(TopicShape from, List<String> name) {
    return origin(from, name, 0);
  }

  private Origin origin(TopicShape from, List<String> name, int arity) {
    List<String> first = name.subList(0, 1);
    List<String> imported = from.file().imported(name.get(0));
    if (imported != null) {
      return new Origin(Symbols.join(imported, name.subList(1, name.size())), true);
    }
    for (int length = from.scope().size(); length > 0 && !inventories.isEmpty(); length--) {
      List<String> scope = from.scope().subList(0, length);
      if (inventories.code(Symbols.join(scope, first), "") != null) {
        return new Origin(Symbols.join(scope, name), true);
      }
    }
    LibraryRules rules = rules(from);
    for (List<String> scope : Iterables.concat(from.file().wholeImports(), GLOBAL)) {
      List<String> path = Symbols.join(scope, name);
      if (rules.standardTypeUrl(path, arity).isPresent()) {
        return new Origin(path, true);
      }
    }
    boolean open = !rules.knowsAllStandardNames(first) || isInLibraryNamespace(from);
    for (List<String> scope : from.file().wholeImports()) {
      List<String> path = Symbols.join(scope, first);
      boolean complete = !scope.isEmpty() && rules.knowsAllStandardNames(path);
      if (inventories.code(path, "") != null || (complete && rules.standardUrl(path).isPresent())) {
        return new Origin(Symbols.join(scope, name), true);
      }
      open |= !complete && !scope.isEmpty() && !model.hasNamespace(from.file().system(), scope);
    }
    boolean known =
        inventories.code(name, "") != null
            || inventories.code(first, "") != null
            || rules.standardUrl(first).isPresent()
            || from.file().urlInDependency(first) != null;
    // A qualified name starts with a package, and so needs no import.
    boolean qualified = name.size() > 1 && !isCapitalised(name.get(0));
    return new Origin(
        known || qualified ? name : null,
        known || (qualified ? !rules.knowsAllStandardNames(first) : open));
  }
}
