package dev.plaindoc.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What a {@link Prototype} means: its parameters, and the types in their roles. Each keeps its
 * place in the prototype's text, so that a builder can link it without parsing. Immutable.
 *
 * <pre>{@code
 * for (TypeExpr name : topic.signature().names()) {
 *   name.target().flatMap(Entity::topic).ifPresent(type -> link(name.start(), name.name(), type));
 * }
 * }</pre>
 */
public final class Signature {
  /** The signature of a topic with no prototype. */
  public static final Signature EMPTY = builder().build();

  /** The role of a type that is not a parameter's. More may be added. */
  public enum Role {
    /** Declares a type variable. */
    TYPE_PARAMETER,
    /** What a method or an extension is called on, where the prototype names that. */
    RECEIVER,
    /** The result of a function, or the type of a value. */
    RESULT,
    /** What an alias stands for, or the type that is stated for a function as a whole. */
    DEFINITION,
    /** A type that is extended or implemented. */
    PARENT,
    /** An exception. */
    THROWN,
    /** A bound in a clause of its own, as a type parameter that names the bounded type. */
    CONSTRAINT,
    /** Any other name, such as that of an annotation. */
    MENTION
  }

  private final List<Parameter> parameters;
  private final List<Role> roles;
  private final List<TypeExpr> types;
  private final List<String> interfaces;
  private final int arity;
  private final List<String> qualifiers;
  private final String value;
  private final int resultOffset;

  private Signature(Builder values) {
    parameters = List.copyOf(values.parameters);
    roles = List.copyOf(values.roles);
    types = List.copyOf(values.types);
    qualifiers = List.copyOf(values.qualifiers);
    value = values.value;
    interfaces = List.copyOf(values.interfaces);
    arity = values.arity;
    resultOffset = values.resultOffset;
  }

  private Signature(Signature other, List<Parameter> parameters, List<TypeExpr> types) {
    this.parameters = List.copyOf(parameters);
    this.types = List.copyOf(types);
    roles = other.roles;
    qualifiers = other.qualifiers;
    value = other.value;
    interfaces = other.interfaces;
    arity = other.arity;
    resultOffset = other.resultOffset;
  }

  /** Starts an empty signature. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the parameters, with their {@linkplain Parameter#typeExpr types}. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the types that have a role. */
  public List<TypeExpr> types(Role role) {
    List<TypeExpr> found = List.of();
    for (int i = 0; i < roles.size(); i++) {
      if (roles.get(i) == role) {
        found = found.isEmpty() ? new ArrayList<>(2) : found;
        found.add(types.get(i));
      }
    }
    return found;
  }

  /** Returns the result of a function, or the type of a value. */
  public Optional<TypeExpr> result() {
    int at = roles.indexOf(Role.RESULT);
    return at < 0 ? Optional.empty() : Optional.of(types.get(at));
  }

  /** Returns the names of the parents that the code shows to be implemented, and not extended. */
  public List<String> interfaces() {
    return interfaces;
  }

  /**
   * Returns how many items stand in angle brackets after the name, which tells {@code Result} from
   * {@code Result<T>}.
   */
  public int arity() {
    return arity;
  }

  /** Returns the modifiers, keywords and names of annotations, such as {@code static}. */
  public List<String> qualifiers() {
    return qualifiers;
  }

  /** Returns the code of the value, or an empty string if the prototype shows none. */
  public String value() {
    return value;
  }

  /** Returns where a colon and a result that the author left out would stand, or -1. */
  public int resultOffset() {
    return resultOffset;
  }

  /** Returns every {@link TypeExpr.Kind#NAME} in the signature, at any depth. */
  public List<TypeExpr> names() {
    return names(true);
  }

  /** Returns the known types that the signature names, each once and without mere mentions. */
  public List<Entity> uses() {
    return names(false).stream().flatMap(name -> name.target().stream()).distinct().toList();
  }

  private List<TypeExpr> names(boolean mentions) {
    List<TypeExpr> names = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      if (mentions || roles.get(i) != Role.MENTION) {
        types.get(i).addNames(names);
      }
    }
    for (int i = 0; i < parameters.size(); i++) {
      parameters.get(i).typeExpr().ifPresent(type -> type.addNames(names));
    }
    return names;
  }

  /** Returns this signature with a change made to each of its outermost types. */
  public Signature map(UnaryOperator<TypeExpr> change) {
    if (parameters.isEmpty() && types.isEmpty()) {
      return this;
    }
    Parameter[] changed = new Parameter[parameters.size()];
    for (int i = 0; i < changed.length; i++) {
      Parameter parameter = parameters.get(i);
      TypeExpr type = parameter.typeExpr().orElse(null);
      changed[i] = type == null ? parameter : parameter.withTypeExpr(change.apply(type));
    }
    TypeExpr[] others = new TypeExpr[types.size()];
    for (int i = 0; i < others.length; i++) {
      others[i] = change.apply(types.get(i));
    }
    return new Signature(this, List.of(changed), List.of(others));
  }

  /** Collects the parts. Not thread-safe. */
  public static final class Builder {
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Role> roles = new ArrayList<>();
    private final List<TypeExpr> types = new ArrayList<>();
    private final List<String> qualifiers = new ArrayList<>();
    private final List<String> interfaces = new ArrayList<>();
    private int arity;
    private String value = "";
    private int resultOffset = -1;

    private Builder() {}

    /** Adds a parameter. */
    public Builder parameter(Parameter parameter) {
      parameters.add(parameter);
      return this;
    }

    /** Adds a type in a role. */
    public Builder type(Role role, TypeExpr type) {
      roles.add(role);
      types.add(type);
      return this;
    }

    /** Adds a parent that is implemented, and not extended. */
    public Builder implemented(TypeExpr parent) {
      interfaces.add(parent.name());
      return type(Role.PARENT, parent);
    }

    /** Sets how many items stand in angle brackets after the name. */
    public Builder arity(int arity) {
      this.arity = arity;
      return this;
    }

    /** Adds a modifier, a keyword or the name of an annotation. */
    public Builder qualifier(String word) {
      qualifiers.add(word);
      return this;
    }

    /** Sets the code of the value. */
    public Builder value(String value) {
      this.value = value;
      return this;
    }

    /** Sets where a colon and a result that the author left out would stand. */
    public Builder resultOffset(int resultOffset) {
      this.resultOffset = resultOffset;
      return this;
    }

    /** Returns the immutable result. */
    public Signature build() {
      return new Signature(this);
    }
  }
}
