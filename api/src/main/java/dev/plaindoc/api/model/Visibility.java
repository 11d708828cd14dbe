package dev.plaindoc.api.model;

/** Who may use a declaration, from the widest circle to the narrowest. */
public enum Visibility {
  /** Everyone. */
  PUBLIC,
  /** Subtypes. C#'s {@code protected internal} counts as this. */
  PROTECTED,
  /** The same package or assembly. C#'s {@code private protected} counts as this. */
  INTERNAL,
  /** The same type or file. */
  PRIVATE
}
