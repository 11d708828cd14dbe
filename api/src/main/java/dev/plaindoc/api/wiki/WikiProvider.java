package dev.plaindoc.api.wiki;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import java.net.URI;

/**
 * How {@link Wiki} finds its implementation. Only {@code plaindoc-text} implements this, and only
 * {@link Wiki.Builder} calls it: use that, since this may gain methods.
 */
public interface WikiProvider {
  /** Returns a wiki. */
  Wiki open(
      Plaindoc plaindoc,
      Project project,
      URI api,
      String user,
      String password,
      String prefix,
      boolean dryRun,
      Listener listener);
}
