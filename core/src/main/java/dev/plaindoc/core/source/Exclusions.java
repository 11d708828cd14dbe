package dev.plaindoc.core.source;

import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.ConfigFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which files and folders a project leaves out. */
final class Exclusions {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".svn", ".cvs", ".hg", "CVS");

  private final Set<Path> paths = new HashSet<>();
  private final List<Pattern> names = new ArrayList<>();
  private final List<Pattern> relativePaths = new ArrayList<>();
  private @Nullable Path projectFolder;

  Exclusions(Project project) {
    project.excludedPaths().forEach(this::exclude);
    project.outputs().forEach(output -> exclude(output.folder()));
    // An input inside another is walked on its own.
    project.inputs().forEach(input -> exclude(input.folder()));
    project.cacheFolder().ifPresent(this::exclude);
    project.projectFolder().ifPresent(this::excludeProjectFolder);
    for (String pattern : project.excludedPatterns()) {
      String slashed = pattern.replace('\\', '/').replaceAll("^\\./|/+$", "");
      (slashed.contains("/") ? relativePaths : names).add(compile(slashed));
    }
  }

  private void exclude(Path path) {
    paths.add(path.toAbsolutePath().normalize());
  }

  /** The project folder may be the input folder itself. */
  private void excludeProjectFolder(Path folder) {
    exclude(folder);
    ConfigFile.NAMES.forEach(name -> exclude(ConfigFile.locate(folder, name)));
    for (String data : List.of("Data", "Working Data")) {
      exclude(folder.resolve(data).resolve("plaindoc"));
      exclude(folder.resolve(data).resolve("PreviousMenu.txt"));
    }
    projectFolder = folder.toAbsolutePath().normalize();
  }

  private static Pattern compile(String glob) {
    StringBuilder regex = new StringBuilder();
    for (int at = glob.startsWith("/") ? 1 : 0; at < glob.length(); at++) {
      if (glob.startsWith("**", at)) {
        boolean folders = glob.startsWith("**/", at);
        regex.append(folders ? "(?:.*/)?" : ".*");
        at += folders ? 2 : 1;
      } else {
        char c = glob.charAt(at);
        regex.append(c == '*' ? "[^/]*" : c == '?' ? "[^/]" : Pattern.quote(String.valueOf(c)));
      }
    }
    return Pattern.compile(regex.toString(), Pattern.DOTALL);
  }

  /**
   * Returns whether something is left out.
   *
   * @param absolute its path, absolute and normal
   * @param path its path from the input folder
   */
  boolean excludes(Path absolute, String path, String name) {
    return VERSION_CONTROL.contains(name)
        || paths.contains(absolute)
        || (name.startsWith("Menu_Backup") && Objects.equals(absolute.getParent(), projectFolder))
        || matches(names, name)
        || matches(relativePaths, path);
  }

  private static boolean matches(List<Pattern> patterns, String text) {
    for (Pattern pattern : patterns) {
      if (pattern.matcher(text).matches()) {
        return true;
      }
    }
    return false;
  }
}
