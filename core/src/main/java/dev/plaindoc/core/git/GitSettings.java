package dev.plaindoc.core.git;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;

/**
 * The settings that git has in one work tree. JGit reads the files, but a repository of its own
 * would miss some of them: it knows neither {@code HOME}, {@code GIT_CONFIG_GLOBAL} nor {@code
 * includeIf}. It would also run {@code git}, which a small build notices.
 */
final class GitSettings {
  private final SystemReader system = SystemReader.getInstance();
  private final FS files = FS.DETECTED.newInstance();
  private final File gitFolder;
  private Config config = new Config();

  GitSettings(FileRepositoryBuilder location) {
    gitFolder = location.getGitDir();
    files.setUserHome(fileNamedBy("HOME", files.userHome()));
    if (system.getenv(Constants.GIT_CONFIG_NOSYSTEM_KEY) == null) {
      add(fileNamedBy("GIT_CONFIG_SYSTEM", new File("/etc/gitconfig")));
    }
    add(fileNamedBy("GIT_CONFIG_GLOBAL", userFile("config").toFile()));
    add(fileNamedBy("GIT_CONFIG_GLOBAL", new File(files.userHome(), ".gitconfig")));
    add(new File(location.getGitCommonDir(), Constants.CONFIG));
    add(new File(gitFolder, "config.worktree"));
  }

  Config config() {
    return config;
  }

  /** Returns the user's own file of ignore rules, which need not exist. */
  Path excludesFile(Path top) {
    return config.getPath("core", null, "excludesFile", files, top.toFile(), userFile("ignore"));
  }

  private File fileNamedBy(String variable, File usual) {
    String path = system.getenv(variable);
    return path == null || path.isEmpty() ? usual : new File(path);
  }

  private Path userFile(String name) {
    return system.getXdgConfigDirectory(files).resolve("git").resolve(name);
  }

  private void add(File file) {
    FileBasedConfig layer = load(file);
    for (String condition : layer.getSubsections("includeIf")) {
      Path included =
          layer.getPath("includeIf", condition, "path", files, file.getParentFile(), null);
      if (included != null && holds(condition) && !included.toFile().equals(file)) {
        load(included.toFile());
      }
    }
  }

  private FileBasedConfig load(File file) {
    FileBasedConfig layer = new FileBasedConfig(config, file, files);
    try {
      layer.load();
      config = layer;
    } catch (IOException | ConfigInvalidException unusable) {
      // Git itself refuses to work until the file is mended.
    }
    return layer;
  }

  /** Tests a {@code gitdir} condition, whose pattern is much like an ignore rule. */
  private boolean holds(String condition) {
    String pattern =
        condition
            .replaceFirst("^gitdir(?:/i)?:", "")
            .replace("~/", slashed(files.userHome()) + "/");
    return condition.startsWith("gitdir")
        && new FastIgnoreRule(pattern.startsWith("/") ? pattern : "**/" + pattern)
            .isMatch(slashed(gitFolder), true);
  }

  private static String slashed(File file) {
    return file.getAbsolutePath().replace(File.separatorChar, '/');
  }
}
