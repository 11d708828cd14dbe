package dev.plaindoc.core.git;

import java.io.IOException;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/**
 * Keeps JGit from measuring the file system's clock. On a new machine that takes seconds, and
 * writes into the repository and the home folder. It is told the coarsest clock instead, which is
 * always safe. Only the code that measures is answered, since the host may use JGit too.
 */
final class ClockProbe extends SystemReader.Delegate {
  private static final String MEASURER = FS.FileStoreAttributes.class.getName();

  private ClockProbe(SystemReader usual) {
    super(usual);
  }

  /** Call before opening a repository. */
  static synchronized void prevent() {
    if (!(SystemReader.getInstance() instanceof ClockProbe)) {
      SystemReader.setInstance(new ClockProbe(SystemReader.getInstance()));
    }
  }

  @Override
  public StoredConfig getUserConfig() throws ConfigInvalidException, IOException {
    return StackWalker.getInstance()
            .walk(calls -> calls.anyMatch(call -> call.getClassName().equals(MEASURER)))
        ? new CoarseClock()
        : super.getUserConfig();
  }

  private static final class CoarseClock extends StoredConfig {
    @Override
    public @Nullable String getString(String section, @Nullable String subsection, String name) {
      return name.equals("timestampResolution") ? "2 seconds" : null;
    }

    @Override
    public void load() {}

    @Override
    public void save() {}
  }
}
