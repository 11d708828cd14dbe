package dev.plaindoc.api;

import dev.plaindoc.api.model.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The project cannot be run as it is set up: a wrong config file, folder or format. */
public final class ConfigException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<Diagnostic> diagnostics;

  /** Creates the exception, with a line of the message for each problem. */
  public ConfigException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns every problem that was found. A serialized copy keeps only the message. */
  public List<Diagnostic> diagnostics() {
    return diagnostics == null ? List.of() : diagnostics;
  }
}
