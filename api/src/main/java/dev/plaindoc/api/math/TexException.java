package dev.plaindoc.api.math;

/** An equation cannot be drawn. The message says why, for its author. */
public final class TexException extends Exception {
  private static final long serialVersionUID = 1;

  TexException(String message) {
    super(message, null, false, false);
  }
}
