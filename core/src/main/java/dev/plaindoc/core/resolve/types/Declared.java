package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Symbols;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A declaration, wherever it stands. There is one instance of each. Thread-safe. */
public abstract class Declared implements Entity {
  final TypeResolver types;
  private volatile @Nullable List<String> variables;

  /** Where a name stands, which decides what it can mean. */
  enum Place {
    /** In a list of parents, which does not see the members of the type itself. */
    PARENT,
    /** In any other type. */
    TYPE,
    /** In an expression. */
    VALUE
  }

  Declared(TypeResolver types) {
    this.types = types;
  }

  /** Returns its topic in the project, shown or not. */
  public @Nullable TopicShape inProject() {
    return null;
  }

  /** Returns the declaration without its text; null if only its name is known. */
  public abstract @Nullable TopicShape shape();

  /** Returns the type or namespace that holds it. */
  public abstract @Nullable Declared holder();

  /** Returns the declarations that together make it: the parts of a type, or overloads. */
  abstract List<Declared> parts();

  /** Returns what is declared in all its parts. */
  abstract List<Declared> members();

  /** Returns those of the {@link #members} that have a name. */
  abstract List<Declared> members(String name);

  /** Returns what a name in its signature stands for, unless that is a type variable. */
  abstract @Nullable Declared lookUp(String name, int arity, Place place);

  /** Returns the part that stands for the whole. */
  Declared whole() {
    return this;
  }

  /** Returns its own name, as code spells it. */
  public String simpleName() {
    TopicShape shape = shape();
    return shape == null ? Symbols.last(name()) : shape.bareName();
  }

  /** Returns whether it is an interface. */
  public boolean isInterface() {
    TopicShape shape = shape();
    return shape != null && shape.type().has(TopicType.Flag.INTERFACE);
  }

  /** Returns whether it has a role. */
  public boolean is(TopicType.Role role) {
    TopicShape shape = shape();
    return shape != null && shape.is(role);
  }

  /** Returns its signature, with the names bound. */
  public Signature signature() {
    return types.signature(this);
  }

  /** Returns the names of the type variables that it declares. */
  final List<String> variables() {
    List<String> known = variables;
    TopicShape shape = known == null ? shape() : null;
    if (shape != null) {
      known = Binder.variablesOf(shape.writtenSignature());
      variables = known;
    }
    return known == null ? List.of() : known;
  }

  @Override
  public Optional<Entity> owner() {
    return Optional.ofNullable(holder());
  }

  @Override
  public Optional<ResolvedTopic> topic() {
    return Optional.empty();
  }

  @Override
  public String prototypeText() {
    TopicShape shape = shape();
    return shape == null ? "" : shape.code();
  }

  @Override
  public String toString() {
    return String.join(".", name());
  }
}
