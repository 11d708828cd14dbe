package dev.plaindoc.core.resolve.link;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.ParameterTypes;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.modules.CodeModule;
import dev.plaindoc.core.symbol.SymbolTable;
import dev.plaindoc.core.syntax.Arities;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One search for a name through the scopes that a topic can see. It stops at the first ideal {@link
 * Candidate}, and otherwise keeps the best one. The methods that try a name return whether the
 * search can stop.
 */
final class ScopeSearch {
  /**
   * The most topics of one name that are compared. Beyond it, those with the exact parameters or in
   * the same file are tried.
   */
  static final int MOST_NAMESAKES = 200;

  /**
   * The tie-breakers between topics of one name that fit equally well, the most important first.
   */
  private static final List<BiPredicate<ScopeSearch, TopicShape>> MERITS =
      List.of(
          (search, topic) -> search.catalog.isShown(topic),
          (search, topic) -> !topic.is(Trait.AUTOMATIC),
          ScopeSearch::isRightKind,
          ScopeSearch::hasRightArity,
          (search, topic) -> !topic.is(Trait.SECONDARY) || topic.is(Trait.HEADED),
          (search, topic) -> topic.is(Trait.DOCUMENTED),
          (search, topic) -> search.from != null && topic.file().equals(search.from.file()),
          (search, topic) -> !search.catalog.publicNames(topic).isEmpty());

  /** What may be found. */
  enum Want {
    /** Anything. */
    ANY,
    /** Anything but a constructor, which has the name of the type that is meant. */
    NO_CONSTRUCTOR,
    /** What can be a variable's type. */
    TYPE,
    /** A declaration that an expression can name. */
    VALUE,
    /** What can be the parent of the topic that asks. */
    PARENT
  }

  private final Catalog catalog;
  private final SymbolTable table;
  private final @Nullable TopicShape from;
  private final Want want;
  private final @Nullable ParameterTypes parameters;
  private final boolean wantsHeaded;
  private int arity;
  private String title = "";

  /** Whether the file imports the name, which rules out topics of that name in other modules. */
  private boolean bound;

  /** Whether only what the file's scopes and imports lead to may be found. */
  private boolean strict;

  private @Nullable Candidate best;
  private @Nullable TopicShape rival;

  ScopeSearch(
      Catalog catalog, @Nullable TopicShape from, Want want, @Nullable ParameterTypes parameters) {
    this.catalog = catalog;
    this.table = catalog.table();
    this.from = from;
    this.want = want;
    this.parameters = parameters;
    // In languages that it does not parse, Natural Docs sees only comments with a header.
    // Preferring those keeps the targets of existing links.
    this.wantsHeaded =
        from != null
            && want == Want.ANY
            && from.is(Trait.HEADED)
            && !from.file().syntax().isParsedByNaturalDocs();
  }

  /** Prefers a type with this number of type parameters. */
  ScopeSearch withArity(int typeParameters) {
    arity = typeParameters;
    return this;
  }

  /** Accepts only a topic with this title. */
  ScopeSearch titled(String wanted) {
    title = wanted;
    return this;
  }

  @Nullable TopicShape result() {
    return best == null ? null : best.topic();
  }

  /** Returns a topic in another file that is as good as the result. */
  @Nullable TopicShape rival() {
    return rival;
  }

  private boolean isDone() {
    return best != null && best.isIdeal();
  }

  boolean hasFit() {
    return best != null && best.fits();
  }

  /**
   * Tries a name in Natural Docs' order: the local scope, the global scope, the enclosing scopes,
   * and last the imports.
   */
  boolean naturally(List<String> name) {
    int[] path = catalog.path(name);
    if (from == null) {
      return in(SymbolTable.ROOT, path);
    }
    int written = from.holdsMembers() ? from.writtenNameNumber() : from.writtenScopeNumber();
    int local = from.holdsMembers() ? from.nameNumber() : from.scopeNumber();
    int first = wantsHeaded ? written : local;
    int second = wantsHeaded ? local : written;
    return in(first, path)
        || in(SymbolTable.ROOT, path)
        || around(first, path)
        || (second != first && (in(second, path) || around(second, path)))
        || byAlias(from, name, path)
        || imported(from, name, path)
        || exported(from, name);
  }

  /** Tries a name as a compiler would: from the inside out, with the global scope last. */
  boolean lexically(List<String> name) {
    int[] path = catalog.path(name);
    if (from == null) {
      return in(SymbolTable.ROOT, path);
    }
    bound = from.file().imported(name.get(0)) != null;
    int local = from.holdsMembers() && want != Want.PARENT ? from.nameNumber() : from.scopeNumber();
    return in(local, path)
        || byAlias(from, name, path)
        || around(local, path)
        || (want == Want.PARENT && from.is(Trait.HEADED) && around(from.writtenNameNumber(), path))
        || imported(from, name, path)
        || in(SymbolTable.ROOT, path)
        || ((!bound || startsWithImportedFunction(from.file(), name)) && exported(from, name));
  }

  /**
   * Tries a name outside the enclosing types, in only the scopes that a compiler would.
   *
   * @param nested whether the namespaces around the topic's own are in scope
   */
  boolean strictly(List<String> name, boolean nested) {
    TopicShape topic = requireNonNull(from);
    int[] path = catalog.path(name);
    strict = true;
    bound = topic.file().imported(name.get(0)) != null;
    CodeModule module = catalog.moduleOf(topic);
    int home = module == null ? SymbolTable.ROOT : table.find(module.scope());
    int local = nested ? topic.scopeNumber() : home;
    if ((local != SymbolTable.NONE && (in(local, path) || (nested && around(local, path))))
        || bound) {
      return isDone() || byAlias(topic, name, path) || (name.size() > 1 && exported(topic, name));
    }
    return imported(topic, name, path) || in(SymbolTable.ROOT, path) || exported(topic, name);
  }

  /** A path cannot go on from a function, so such an import hides no module of its name. */
  private boolean startsWithImportedFunction(DefinedFile file, List<String> name) {
    return name.size() > 1
        && catalog.follow(file.system(), walk -> walk.imported(file, name.subList(0, 1))).stream()
            .anyMatch(topic -> topic.is(Role.CALLABLE));
  }

  /** Tries a name in the global scope alone. */
  boolean globally(List<String> name) {
    return in(SymbolTable.ROOT, catalog.path(name));
  }

  /** Tries a name in a type. */
  boolean within(TopicShape type, String member) {
    return among(catalog.membersNamed(type, member));
  }

  /** Tries some topics that the name is known to mean. */
  boolean among(List<TopicShape> topics) {
    return consider(topics, true);
  }

  private boolean around(int local, int[] path) {
    for (int scope = table.scopeOf(local); scope > SymbolTable.ROOT; scope = table.scopeOf(scope)) {
      if (in(scope, path)) {
        return true;
      }
    }
    return false;
  }

  private boolean byAlias(TopicShape topic, List<String> name, int[] path) {
    DefinedFile file = topic.file();
    List<String> target = file.imported(name.get(0));
    return target != null
        && (among(catalog.follow(file.system(), walk -> walk.imported(file, name)))
            || among(
                namesakes(
                    table.walk(table.walk(SymbolTable.ROOT, catalog.path(target), 0), path, 1))));
  }

  private boolean imported(TopicShape topic, List<String> name, int[] path) {
    DefinedFile file = topic.file();
    List<List<String>> globalParts = file.wholeImports();
    for (int i = 0; i < globalParts.size() && path[0] != SymbolTable.NONE; i++) {
      if (among(namesakes(table.walk(table.find(globalParts.get(i)), path, 0)))) {
        return true;
      }
    }
    return !globalParts.isEmpty()
        && among(catalog.follow(file.system(), walk -> walk.imported(file, name)));
  }

  /** Tries a name as a whole path, and among the exports of each module around the topic's own. */
  private boolean exported(TopicShape topic, List<String> name) {
    String system = topic.file().system();
    if (!catalog.indirectSystems().contains(system)) {
      return false;
    }
    CodeModule module = catalog.moduleOf(topic);
    List<String> around = module == null ? List.of() : module.name();
    for (int length = around.size(); length >= 0; length--) {
      List<String> path = Symbols.join(around.subList(0, length), name);
      boolean inScope =
          !strict || (length == around.size() && !bound) || (length == 0 && name.size() > 1);
      if (inScope && among(catalog.follow(system, walk -> walk.path(system, path)))) {
        return true;
      }
    }
    return false;
  }

  private boolean in(int scope, int[] path) {
    return consider(namesakes(table.walk(scope, path, 0)), false);
  }

  private boolean consider(List<TopicShape> topics, boolean named) {
    Candidate chosen = null;
    TopicShape equal = null;
    for (int i = 0, count = Math.min(topics.size(), MOST_NAMESAKES); i < count; i++) {
      TopicShape topic = typeFor(topics.get(i));
      Candidate next = isWanted(topic) ? weigh(topic, named) : null;
      if (next != null && (named || isVisibleByScope(next))) {
        int order = chosen == null ? 1 : compare(next, chosen);
        if (order > 0) {
          chosen = next;
          equal = null;
        } else if (order == 0 && chosen != null && !chosen.topic().file().equals(topic.file())) {
          equal = topic;
        }
      }
    }
    if (chosen != null && (best == null || Candidate.SUITABILITY.compare(chosen, best) > 0)) {
      best = chosen;
      rival = equal;
    }
    return isDone();
  }

  /** An import hides what other files declare in a module, but not a member of a type. */
  private boolean isVisibleByScope(Candidate candidate) {
    TopicShape topic = candidate.topic();
    if (!candidate.inReach() && (bound || strict)) {
      return false;
    }
    if (!bound || from == null || topic.file().equals(from.file())) {
      return true;
    }
    CodeModule module = catalog.moduleOf(topic);
    return module == null
        || topic.scope().size() != module.scope().size()
        || (!strict && topic.is(Trait.HEADED));
  }

  /** An extension stands for its type, unless a header has made it a topic of its own. */
  private TopicShape typeFor(TopicShape topic) {
    return topic.is(Trait.EXTENSION) && !topic.is(Trait.HEADED) ? catalog.firstPart(topic) : topic;
  }

  private List<TopicShape> namesakes(int name) {
    List<TopicShape> all = name == SymbolTable.NONE ? List.of() : catalog.at(name);
    if (all.size() <= MOST_NAMESAKES) {
      return all;
    }
    List<TopicShape> exact = parameters == null ? List.of() : catalog.overloads(name, parameters);
    List<TopicShape> many = exact.isEmpty() ? all : exact;
    return many.size() <= MOST_NAMESAKES || from == null ? many : fromFile(many, from.file());
  }

  private static List<TopicShape> fromFile(List<TopicShape> all, DefinedFile file) {
    int low = 0;
    for (int high = all.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).file().position() < file.position()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    boolean here = low < all.size() && all.get(low).file().equals(file);
    return here ? all.subList(Math.min(low, all.size() - MOST_NAMESAKES), all.size()) : all;
  }

  private boolean isWanted(TopicShape topic) {
    TopicType type = topic.type();
    if (!title.isEmpty() && !title.equals(topic.title())) {
      return false;
    }
    return switch (want) {
      case ANY -> true;
      case NO_CONSTRUCTOR ->
          !(topic.is(Trait.AUTOMATIC) && topic.is(Role.GROUP))
              && !(topic.is(Role.CALLABLE) && topic.bareName().equals(Symbols.last(topic.scope())));
      case TYPE -> type.has(TopicType.Flag.VARIABLE_TYPE) && isInOwnLanguage(topic);
      case VALUE ->
          topic.isDeclaration()
              && !topic.is(Trait.AUTOMATIC)
              && !topic.isConstructor()
              && isInOwnLanguage(topic);
      case PARENT ->
          (type.has(TopicType.Flag.CLASS_HIERARCHY) || isMixin(topic)) && !topic.equals(from);
    };
  }

  /**
   * Returns whether a topic is a mixin module, as in Ruby: one declared inside another scope, and
   * not a unit of import.
   */
  private boolean isMixin(TopicShape topic) {
    CodeModule module = catalog.moduleOf(topic);
    return topic.is(Trait.DECLARED)
        && topic.type().scope() == TopicType.Scope.START
        && module != null
        && module.scope().size() < topic.symbol().size();
  }

  private boolean isInOwnLanguage(TopicShape topic) {
    return from == null
        || topic.file().syntax().equals(from.file().syntax())
        || !from.file().isCode()
        || !topic.file().isCode()
        || topic.file().system().equals(from.file().system());
  }

  private Candidate weigh(TopicShape topic, boolean named) {
    boolean fits =
        want == Want.PARENT
            ? topic.holdsMembers()
            : parameters == null
                || (from != null && from.is(Trait.NATURAL))
                || (topic.is(Role.CALLABLE)
                    ? parameters.isMetBy(
                        topic.parameterTypes(), name -> new Linker(catalog).isVariable(topic, name))
                    : mayBeCalled(topic));
    boolean wantedKind = !wantsHeaded || topic.is(Trait.HEADED) || topic.is(Trait.AUTOMATIC);
    return new Candidate(
        topic, fits, isInOwnLanguage(topic), wantedKind, named || isInReach(topic));
  }

  /**
   * Returns whether a link with parentheses may mean a topic that is not a function. A record's
   * component has an accessor, and a type may have an implicit constructor.
   */
  private boolean mayBeCalled(TopicShape topic) {
    return from == null
        || !from.file().syntax().libraryRules().hasStrictLinks()
        || topic.is(Role.PROPERTY)
        || (topic.is(Role.CONTAINER)
            && (catalog.membersNamed(topic, topic.bareName()).isEmpty()
                || !topic.parameterTypes().types().isEmpty()));
  }

  private boolean isInReach(TopicShape topic) {
    if (from == null || !from.file().isCode() || topic.file().equals(from.file())) {
      return true;
    }
    CodeModule module = catalog.moduleOf(topic);
    return module == null || !module.isDetached() || module.equals(catalog.moduleOf(from));
  }

  /** Orders the topics of one name. */
  private int compare(Candidate one, Candidate other) {
    int order = Candidate.SUITABILITY.compare(one, other);
    if (order == 0 && parameters != null) {
      order = Integer.compare(fit(parameters, one.topic()), fit(parameters, other.topic()));
    }
    for (int i = 0; order == 0 && i < MERITS.size(); i++) {
      BiPredicate<ScopeSearch, TopicShape> merit = MERITS.get(i);
      order = Boolean.compare(merit.test(this, one.topic()), merit.test(this, other.topic()));
    }
    return order;
  }

  private int fit(ParameterTypes wanted, TopicShape function) {
    Linker linker = new Linker(catalog);
    return wanted.fit(
        function.parameterTypes(),
        name ->
            linker.isVariable(function, name) || (from != null && linker.isVariable(from, name)));
  }

  private boolean isRightKind(TopicShape topic) {
    return (want == Want.ANY && parameters == null)
        || topic.is(Role.CALLABLE) == (parameters != null);
  }

  /**
   * Returns whether a type has the number of type parameters that the link gives. For a member, its
   * type must have as many as the linking topic's type.
   */
  private boolean hasRightArity(TopicShape topic) {
    int scope = topic.scope().size();
    return topic.is(Role.CONTAINER)
        ? Arities.at(topic.arities(), scope) == arity
        : from == null || Arities.agree(topic.arities(), from.arities(), scope);
  }
}
