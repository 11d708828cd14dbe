package dev.plaindoc.api.diff;

import dev.plaindoc.api.model.Diagnostic;
import java.util.List;

/**
 * The declarations of one version of a library. Immutable.
 *
 * <pre>{@code
 * ApiVersion released = plaindoc.version(repository, "v1.2.0");
 * ApiDiff diff = released.diffTo(plaindoc.version(repository, "."));
 * }</pre>
 */
public interface ApiVersion {
  /** Returns the problems met while reading it. A declaration that was left out seems removed. */
  List<Diagnostic> diagnostics();

  /**
   * Returns what has changed from this version to a later one.
   *
   * @throws IllegalArgumentException if the argument was not made by an engine
   */
  ApiDiff diffTo(ApiVersion later);
}
