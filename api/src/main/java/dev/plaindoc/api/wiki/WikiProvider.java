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
  Wiki open(Plaindoc plaindoc, Project project, Settings settings);

  /** The values of a {@link Wiki.Builder}. Immutable. */
  interface Settings {
    /** Returns the address of {@code api.php}. */
    URI api();

    /** Returns the name of the account; empty if there is none. */
    String user();

    /** Returns the password of the account. */
    String password();

    /** Returns what all titles start with. */
    String prefix();

    /** Returns the contact for the User-Agent; empty if none is set. */
    String contact();

    /** Returns whether a push retires pages without its usual doubts. */
    boolean retiresAll();

    /** Returns whether calls only report what they would do. */
    boolean isDryRun();

    /** Returns the listener for progress. */
    Listener listener();
  }
}
