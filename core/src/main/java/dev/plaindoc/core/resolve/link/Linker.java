package dev.plaindoc.core.resolve.link;

import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.define.ParameterTypes;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.resolve.link.ScopeSearch.Want;
import dev.plaindoc.core.topic.Reference;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the topics that links, type names and parents stand for. Thread-safe. */
public final class Linker {
  /** Longer text in angle brackets is no link. */
  public static final int LONGEST_LINK = 500;

  private final Catalog catalog;

  /** Prepares to look in a project. */
  public Linker(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * What a link leads to. The topic may be on no page.
   *
   * @param label what to show in place of the link's own text, if it is a named link
   * @param rival a topic in another file that matches equally well, which makes the link ambiguous
   * @param fits whether it takes the parameters that the link gives, if that gives any
   */
  public record Target(
      TopicShape topic, @Nullable String label, @Nullable TopicShape rival, boolean fits) {}

  /** Resolves a link in a topic's text, or in the global scope. */
  public @Nullable Target link(@Nullable TopicShape from, String text) {
    if (text.isBlank() || text.length() > LONGEST_LINK) {
      return null;
    }
    Target found =
        from != null && !from.is(Trait.NATURAL)
            ? target(reference(from, text), null)
            : named(from, text);
    // What only a comment declares, such as a concept in Doxygen, describes the variables of its
    // name.
    if (from != null
        && found != null
        && found.topic.is(Trait.DECLARED)
        && !found.topic.equals(from)
        && isVariable(from, text)) {
      return null;
    }
    boolean unscoped = from == null || from.file().syntax().language().content().isGuide();
    return found == null && unscoped ? byEnding(text) : found;
  }

  /** Returns whether a name is a type variable of a topic, or of a type around it. */
  public boolean isVariable(TopicShape from, String name) {
    if (from.grouping().variables().contains(name)) {
      return true;
    }
    for (TopicShape scope = from; scope != null; scope = owner(scope)) {
      for (TypeExpr variable : scope.writtenSignature().types(Signature.Role.TYPE_PARAMETER)) {
        if (variable.name().equals(name)) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Target named(@Nullable TopicShape from, String text) {
    Target whole = target(natural(from, text), null);
    for (int at = 1; whole == null && at < text.length() - 2; at++) {
      int separator = text.startsWith(": ", at) ? 2 : text.startsWith(" at ", at) ? 4 : 0;
      if (separator > 0 && at + separator < text.length()) {
        whole = target(natural(from, text.substring(at + separator)), text.substring(0, at));
      }
    }
    return whole;
  }

  private static @Nullable Target target(ScopeSearch search, @Nullable String label) {
    TopicShape topic = search.result();
    return topic == null ? null : new Target(topic, label, search.rival(), search.hasFit());
  }

  private static @Nullable ParameterTypes parameters(String text) {
    return text.endsWith(")") && text.indexOf('(') > 0
        ? ParameterTypes.of(Reference.parse(text))
        : null;
  }

  private ScopeSearch natural(@Nullable TopicShape from, String text) {
    List<String> name = Symbols.parse(text);
    ScopeSearch search = new ScopeSearch(catalog, from, Want.ANY, parameters(text));
    String last = Symbols.last(name);
    String bare = Symbols.withoutParameters(last);
    if (search.naturally(name) || (!bare.equals(last) && search.naturally(withLast(name, bare)))) {
      return search;
    }
    for (String singular : Plurals.singularsOf(last)) {
      if (search.naturally(withLast(name, singular))) {
        return search;
      }
    }
    if (from != null && !search.hasFit()) {
      inherited(search, from, withLast(name, bare));
    }
    return search;
  }

  private ScopeSearch reference(TopicShape from, String text) {
    Reference written = Reference.parse(text);
    ParameterTypes parameters = written.types() == null ? null : ParameterTypes.of(written);
    ScopeSearch search =
        new ScopeSearch(
            catalog, from, parameters != null ? Want.ANY : Want.NO_CONSTRUCTOR, parameters);
    if (text.startsWith("::")) {
      search.globally(written.name());
      return search;
    }
    // A leading # asks for a member of the enclosing type, before anything else of that name.
    if (text.startsWith("#")) {
      inherited(search, from, written.name());
      if (search.hasFit()) {
        return search;
      }
    }
    if (!search.withArity(written.arity()).lexically(written.name())) {
      inherited(search, from, written.name());
    }
    if (search.result() == null && written.name().size() > 1) {
      search = extension(from, written.name(), parameters);
    }
    if (search.result() == null && parameters == null) {
      search = new ScopeSearch(catalog, from, Want.ANY, null);
      search.lexically(written.name());
    }
    return search;
  }

  /**
   * Looks for an extension function: one declared outside its receiver type, and titled {@code
   * Type.name}.
   */
  private ScopeSearch extension(
      TopicShape from, List<String> name, @Nullable ParameterTypes parameters) {
    String member = Symbols.last(name);
    List<String> owner = name.subList(0, name.size() - 1);
    ScopeSearch search = new ScopeSearch(catalog, from, Want.ANY, parameters);
    search.titled(Symbols.last(owner) + "." + member).lexically(withLast(owner, member));
    TopicShape type = search.result() == null ? type(from, owner) : null;
    List<TopicShape> receivers = new ArrayList<>();
    if (type != null) {
      receivers.add(type);
      receivers.addAll(catalog.ancestors(type));
    }
    // The extensions of an imported type are likely to be in that type's package.
    for (int i = 0; i < receivers.size() && search.result() == null; i++) {
      search.titled(receivers.get(i).bareName() + "." + member);
      if (!search.lexically(List.of(member))) {
        search.globally(withLast(receivers.get(i).symbol(), member));
      }
    }
    return search;
  }

  /**
   * Resolves a name that is the end of only one symbol or public name. Overloads count as one, and
   * of several things the only public one wins.
   */
  public @Nullable Target byEnding(String text) {
    return byEnding(text, false);
  }

  /** Like {@link #byEnding(String)}, but may pass over headings and the members of types. */
  public @Nullable Target byEnding(String text, boolean topLevel) {
    List<String> name = Reference.parse(text).name();
    List<TopicShape> exact = new ArrayList<>();
    List<TopicShape> ending = new ArrayList<>();
    for (TopicShape topic : catalog.endingIn(Symbols.last(name))) {
      List<List<String>> names = catalog.publicNames(topic);
      if (names.stream().anyMatch(each -> spelt(each).equals(spelt(name)))) {
        exact.add(topic);
      } else if (Symbols.endsWith(withLast(topic.symbol(), topic.bareName()), name)
          || names.stream().anyMatch(each -> Symbols.endsWith(each, name))) {
        ending.add(topic);
      }
    }
    List<TopicShape> found = exact.isEmpty() ? ending : exact;
    if (topLevel) {
      found.removeIf(topic -> !topic.file().isCode() || isInType(topic));
    }
    if (!isOneThing(found)) {
      found.removeIf(TopicShape::isConstructor);
    }
    if (!isOneThing(found)) {
      found.removeIf(topic -> catalog.publicNames(topic).isEmpty());
    }
    ScopeSearch search = new ScopeSearch(catalog, null, Want.ANY, parameters(text));
    search.among(isOneThing(found) ? found : List.of());
    return target(search, null);
  }

  /**
   * Joins a name with dots for comparison, since a module's name may have dots within one segment.
   */
  private static String spelt(List<String> name) {
    return String.join(".", name);
  }

  private boolean isInType(TopicShape topic) {
    TopicShape owner = owner(topic);
    return owner != null && owner.type().has(TopicType.Flag.VARIABLE_TYPE);
  }

  private boolean isOneThing(List<TopicShape> topics) {
    for (TopicShape topic : topics) {
      if (!topic.symbol().equals(topics.get(0).symbol())
          || !Objects.equals(catalog.moduleOf(topic), catalog.moduleOf(topics.get(0)))) {
        return false;
      }
    }
    return true;
  }

  private static List<String> withLast(List<String> name, String last) {
    return Symbols.join(name.subList(0, name.size() - 1), List.of(last));
  }

  /** Looks for the last segment among the members that the type before it has inherited. */
  private void inherited(ScopeSearch search, TopicShape from, List<String> name) {
    String member = Symbols.last(name);
    if (name.size() > 1) {
      TopicShape type = aliased(type(from, name.subList(0, name.size() - 1)));
      if (type != null
          && !search.within(type, member)
          && !amongAncestors(search, type, member)
          && type.type().has(TopicType.Flag.ENUM)) {
        // An enum's values may be declared in the enclosing scope, as in C.
        search.globally(withLast(type.symbol(), member));
      }
      return;
    }
    TopicShape type = from.holdsMembers() ? from : owner(from);
    if (from.is(TopicType.Role.CALLABLE) && !from.grouping().related().isEmpty()) {
      type = type(from, from.grouping().related());
    } else if (!from.extendedType().isEmpty()) {
      TopicShape receiver = type(from, List.of(from.extendedType()), 0);
      if (receiver != null
          && (search.within(receiver, member) || amongAncestors(search, receiver, member))) {
        return;
      }
    }
    while (type != null && !search.within(type, member) && !amongAncestors(search, type, member)) {
      type = owner(type);
    }
  }

  /** Returns the type that an alias stands for. Anything else is returned unchanged. */
  private @Nullable TopicShape aliased(@Nullable TopicShape alias) {
    if (alias == null || alias.holdsMembers()) {
      return alias;
    }
    for (TypeExpr name : alias.writtenSignature().names()) {
      TopicShape type = type(alias, Symbols.parse(name.name()), name.parts().size());
      if (type != null && type.holdsMembers()) {
        return type;
      }
    }
    return alias;
  }

  private boolean amongAncestors(ScopeSearch search, TopicShape type, String member) {
    for (TopicShape ancestor : catalog.ancestors(type)) {
      if (search.within(ancestor, member)) {
        return true;
      }
    }
    return false;
  }

  /** Resolves the name of a type as a link would be, preferring some number of type parameters. */
  public @Nullable TopicShape type(TopicShape from, List<String> name, int arity) {
    ScopeSearch search = new ScopeSearch(catalog, from, Want.TYPE, null);
    search.withArity(arity).lexically(name);
    return search.result();
  }

  private @Nullable TopicShape type(TopicShape from, String name) {
    return type(from, Symbols.parse(name));
  }

  /** Resolves a type or a value by the module and the imports of a topic's file alone. */
  public @Nullable TopicShape declared(
      TopicShape from, List<String> name, int arity, boolean value) {
    ScopeSearch search = new ScopeSearch(catalog, from, value ? Want.VALUE : Want.TYPE, null);
    search
        .withArity(arity)
        .strictly(name, from.file().syntax().has(TypeRules.Feature.NESTED_NAMESPACES));
    return search.result();
  }

  /** Resolves the full name of a type. */
  public @Nullable TopicShape globalType(TopicShape from, List<String> name) {
    ScopeSearch search = new ScopeSearch(catalog, from, Want.TYPE, null);
    search.globally(name);
    return search.result();
  }

  /** Resolves the name of a type, which may be nested in an ancestor. */
  public @Nullable TopicShape type(TopicShape from, List<String> name) {
    ScopeSearch search = new ScopeSearch(catalog, from, Want.TYPE, null);
    if (!search.lexically(name)) {
      inherited(search, from, name);
    }
    return search.result();
  }

  /** Resolves the name of a parent, without the help of the hierarchy. */
  @Nullable TopicShape parent(TopicShape child, String name) {

    ScopeSearch search = new ScopeSearch(catalog, child, Want.PARENT, null);
    for (TypeExpr written :
        child.code().indexOf('<') < 0
            ? List.<TypeExpr>of()
            : child.writtenSignature().types(Signature.Role.PARENT)) {
      if (written.name().equals(name)) {
        search.withArity(written.parts().size());
        break;
      }
    }
    String path = name.replace("\\", "::");
    if (path.startsWith("::")) {
      search.globally(Symbols.parse(path));
    } else {
      search.lexically(Symbols.parse(path));
    }
    return search.result();
  }

  /** Returns the type or module that holds a topic. */
  public @Nullable TopicShape owner(TopicShape topic) {
    TopicShape holder = catalog.holder(topic);
    return holder != null && holder.holdsMembers() ? holder : null;
  }

  /** Returns the member of a type that has the name and parameters of another type's. */
  public @Nullable TopicShape counterpart(TopicShape type, TopicShape member, boolean documented) {
    List<TopicShape> namesakes = catalog.membersNamed(type, member.bareName());
    if (namesakes.isEmpty()) {
      return null;
    }
    if (namesakes.size() > ScopeSearch.MOST_NAMESAKES) {
      namesakes = catalog.overloads(namesakes.get(0).nameNumber(), member.parameterTypes());
    }
    ScopeSearch search = new ScopeSearch(catalog, null, Want.ANY, member.parameterTypes());
    search.among(namesakes);
    TopicShape found = search.result();
    return found != null
            && search.hasFit()
            && (found.is(Trait.DOCUMENTED) || !documented)
            && found.type().equals(member.type())
            && found.access() != Visibility.PRIVATE
        ? found
        : null;
  }
}
