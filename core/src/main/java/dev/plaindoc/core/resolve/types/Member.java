package dev.plaindoc.core.resolve.types;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.topic.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A member as one type offers it: a declaration with that type's arguments, or a mere field. */
public final class Member implements Entity {
  /** How a type comes by a member. */
  public enum Source {
    /** It declares it. */
    OWN,
    /** The compiler adds it. */
    IMPLICIT,
    /** Another type declares it. */
    INHERITED,
    /** An extension adds it. */
    EXTENSION
  }

  final String name;
  final @Nullable Declared declared;
  final Substitution arguments;

  /** The type, where it is not that of a declaration. */
  final @Nullable TypeExpr type;

  final boolean optional;
  private final Source source;

  Member(Declared declared, Substitution arguments, Source source) {
    this(declared.simpleName(), declared, arguments, null, false, source);
  }

  Member(String name, Declared declared) {
    this(name, declared, Substitution.NONE, null, false, Source.OWN);
  }

  Member(String name, TypeExpr type, boolean optional) {
    this(name, null, Substitution.NONE, type, optional, Source.OWN);
  }

  private Member(
      String name,
      @Nullable Declared declared,
      Substitution arguments,
      @Nullable TypeExpr type,
      boolean optional,
      Source source) {
    this.name = name;
    this.declared = declared;
    this.arguments = arguments;
    this.type = type;
    this.optional = optional;
    this.source = source;
  }

  /** Returns this member of a generic type as one of that type with some arguments. */
  Member through(Substitution outer) {
    Map<String, TypeExpr> values = new HashMap<>(arguments.values());
    values.replaceAll((variable, value) -> outer.apply(value));
    Substitution both =
        arguments.owner() == null ? outer : new Substitution(arguments.owner(), values);
    return new Member(name, declared, both, type, optional, source);
  }

  boolean isStatic() {
    return declared != null && requireNonNull(declared.shape()).is(Trait.STATIC);
  }

  Member inherited() {
    return new Member(name, declared, arguments, type, optional, Source.INHERITED);
  }

  /** Returns its own name. */
  public String simpleName() {
    return name;
  }

  /** Returns its declaration; null for a field of an object type. */
  public @Nullable Declared declared() {
    return declared;
  }

  /** Returns the anchor that its language gives a member that the compiler adds, if any. */
  public String implicitAnchor() {
    if (source != Source.IMPLICIT || !(declared instanceof Implicit implicit)) {
      return "";
    }
    TopicShape owner = requireNonNull(implicit.holder().inProject());
    return owner
        .file()
        .syntax()
        .libraryRules()
        .anchor(implicit.shape().withoutText(), type -> implicit.types.fullName(owner, type))
        .orElse("");
  }

  /** Returns how the type comes by it. */
  public Source source() {
    return source;
  }

  @Override
  public List<String> name() {
    return declared == null
        ? List.of(name)
        : Symbols.join(owner().map(Entity::name).orElse(List.of()), List.of(name));
  }

  @Override
  public Optional<ResolvedTopic> topic() {
    return declared == null ? Optional.empty() : declared.topic();
  }

  @Override
  public Optional<String> url() {
    return declared == null ? Optional.empty() : declared.url();
  }

  @Override
  public Optional<Entity> owner() {
    return declared == null ? Optional.empty() : declared.owner();
  }

  @Override
  public boolean isPublic() {
    TopicShape shape = declared == null ? null : declared.shape();
    return shape == null || shape.isVisible();
  }

  @Override
  public String prototypeText() {
    if (declared == null) {
      String text = requireNonNull(type).text();
      return name + (optional ? "?" : "") + (text.contains(BoundTypes.UNSHOWN) ? "" : ": " + text);
    }
    String code = declared.prototypeText();
    if (arguments.values().isEmpty() && !(declared instanceof Outside)) {
      return code;
    }
    // The types of the whole prototype, where they do not overlap, are the parts of one node.
    Map<Integer, TypeExpr> byStart = new TreeMap<>();
    Signature signature = declared.signature();
    for (Signature.Role role : Signature.Role.values()) {
      signature.types(role).forEach(each -> byStart.put(each.start(), each));
    }
    for (Parameter parameter : signature.parameters()) {
      parameter.typeExpr().ifPresent(each -> byStart.putIfAbsent(each.start(), each));
    }
    List<TypeExpr> parts = new ArrayList<>();
    for (TypeExpr each : byStart.values()) {
      if (code.startsWith(each.text(), each.start())
          && (parts.isEmpty() || parts.get(parts.size() - 1).end() <= each.start())) {
        parts.add(each);
      }
    }
    TypeExpr whole = TypeExpr.of(TypeExpr.Kind.OPAQUE, "", code, 0, parts);
    return inHeir(whole).text();
  }

  /** Returns a type of its signature as a reader of the heir's page should see it. */
  public TypeExpr inHeir(TypeExpr written) {
    TypeExpr shown = arguments.apply(declared instanceof Outside ? unqualified(written) : written);
    return shown.text().contains(BoundTypes.UNSHOWN) ? written : shown;
  }

  /** The code of a compiled library names each type in full, which no reader needs. */
  private static TypeExpr unqualified(TypeExpr type) {
    TypeExpr inner = type.withParts(type.parts().stream().map(Member::unqualified).toList());
    int cut = inner.kind() == TypeExpr.Kind.NAME ? inner.name().lastIndexOf('.') + 1 : 0;
    if (cut == 0 || !inner.text().startsWith(inner.name())) {
      return inner;
    }
    List<TypeExpr> parts =
        inner.parts().stream().map(part -> part.movedTo(part.start() - cut)).toList();
    return TypeExpr.of(
        inner.kind(),
        inner.name().substring(cut),
        inner.text().substring(cut),
        inner.start(),
        parts);
  }

  @Override
  public String toString() {
    return String.join(".", name());
  }
}
