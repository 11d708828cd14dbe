package dev.plaindoc.api.model;

/** A trait of a topic that readers want to see at a glance. More may be added. */
public enum Modifier {
  /** Belongs to the type, not to an instance. */
  STATIC,
  /** Has no implementation. */
  ABSTRACT,
  /** Should not be used in new code. */
  DEPRECATED
}
