package dev.plaindoc.api.diff;

import dev.plaindoc.api.model.Diagnostic;
import java.util.List;

/**
 * The declarations of one version of a library. Immutable.
 *
 * <pre>{@code
 * ApiVersion released = plaindoc.readApi(repository, "v1.2.0");
 * ApiDiff diff = released.diffTo(plaindoc.readApi(repository, "."));
 * }</pre>
 */
public interface ApiVersion {
  /**
   * Returns the problems met while reading it. Look at them: a declaration that could not be parsed
   * counts as absent in a comparison.
   */
  List<Diagnostic> diagnostics();

  /**
   * Returns what has changed from this version to a later one.
   *
   * @throws IllegalArgumentException if the argument was not made by an engine
   */
  ApiDiff diffTo(ApiVersion later);
}
