package dev.plaindoc.api.importer;

import dev.plaindoc.api.model.Diagnostic;

/** A build file is malformed. The engine shows it as an error with its file and line. */
public final class ManifestException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final String reason;

  /**
   * Creates the exception.
   *
   * @param file as {@link RepositoryFolder#shown} gives it
   * @param line from 1, or 0 if the whole file is concerned
   */
  public ManifestException(String file, int line, String reason) {
    super(file + ":" + line + ": " + reason);
    this.file = file;
    this.line = line;
    this.reason = reason;
  }

  /** Returns the error. */
  public Diagnostic diagnostic() {
    return Diagnostic.error("manifest", file, line, reason);
  }
}
