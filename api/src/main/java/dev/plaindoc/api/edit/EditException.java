package dev.plaindoc.api.edit;

import java.io.IOException;

/** An edit cannot be made, and nothing was written. The message names the file and the cause. */
public final class EditException extends IOException {
  private static final long serialVersionUID = 1L;

  private final boolean conflict;

  /** Creates the exception. */
  public EditException(String message, boolean conflict) {
    super(message);
    this.conflict = conflict;
  }

  /** Returns whether the cause is that the comment has changed since the edit was begun. */
  public boolean isConflict() {
    return conflict;
  }
}
