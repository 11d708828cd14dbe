package dev.plaindoc.api.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One parameter of a {@link Prototype}. Immutable. */
public final class Parameter {
  private final String name;
  private final @Nullable String type;
  private final @Nullable String defaultValue;
  private final int start;
  private final int nameStart;
  private final int end;
  private final @Nullable TypeExpr typeExpr;
  private final boolean optional;
  private final boolean variadic;

  private Parameter(
      String name,
      @Nullable String type,
      @Nullable String defaultValue,
      int start,
      int nameStart,
      int end) {
    this.name = name;
    this.type = type;
    this.defaultValue = defaultValue;
    this.start = start;
    this.nameStart = nameStart;
    this.end = end;
    typeExpr = null;
    optional = defaultValue != null;
    variadic = false;
  }

  private Parameter(
      Parameter other, @Nullable TypeExpr typeExpr, boolean optional, boolean variadic) {
    name = other.name;
    type = other.type;
    defaultValue = other.defaultValue;
    start = other.start;
    nameStart = other.nameStart;
    end = other.end;
    this.typeExpr = typeExpr;
    this.optional = optional;
    this.variadic = variadic;
  }

  /** Returns a parameter with no type and no default. Offsets are into the prototype's text. */
  public static Parameter of(String name, int start, int nameStart, int end) {
    return new Parameter(name, null, null, start, nameStart, end);
  }

  /** Returns this parameter with a type. */
  public Parameter withType(String type) {
    return new Parameter(
        new Parameter(name, type, defaultValue, start, nameStart, end),
        typeExpr,
        optional,
        variadic);
  }

  /** Returns this parameter with a default value. */
  public Parameter withDefaultValue(String defaultValue) {
    return new Parameter(
        new Parameter(name, type, defaultValue, start, nameStart, end), typeExpr, true, variadic);
  }

  /** Returns this parameter with the tree of its type. */
  public Parameter withTypeExpr(TypeExpr typeExpr) {
    return new Parameter(this, typeExpr, optional, variadic);
  }

  /** Returns this parameter as one that a call may leave out. */
  public Parameter asOptional() {
    return new Parameter(this, typeExpr, true, variadic);
  }

  /** Returns this parameter as one that takes any number of arguments. */
  public Parameter asVariadic() {
    return new Parameter(this, typeExpr, true, true);
  }

  /** Returns the tree of the type. */
  public Optional<TypeExpr> typeExpr() {
    return Optional.ofNullable(typeExpr);
  }

  /** Returns whether a call may leave it out. */
  public boolean isOptional() {
    return optional;
  }

  /** Returns whether it takes any number of arguments. */
  public boolean isVariadic() {
    return variadic;
  }

  /** Returns the name, which is empty when the code gives only a type. */
  public String name() {
    return name;
  }

  /** Returns the type, without direction words such as {@code IN} and {@code ByVal}. */
  public Optional<String> type() {
    return Optional.ofNullable(type);
  }

  /** Returns the code of the default value. */
  public Optional<String> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns where the parameter starts in the prototype's text. */
  public int start() {
    return start;
  }

  /** Returns where the name starts in the prototype's text. */
  public int nameStart() {
    return nameStart;
  }

  /** Returns where the parameter ends in the prototype's text, before any separator. */
  public int end() {
    return end;
  }

  @Override
  public String toString() {
    return name
        + (type == null ? "" : ": " + type)
        + (defaultValue == null ? "" : " = " + defaultValue);
  }
}
