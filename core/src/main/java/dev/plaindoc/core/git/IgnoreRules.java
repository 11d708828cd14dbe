package dev.plaindoc.core.git;

import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.ignore.IgnoreNode;

/** The ignore rules that hold in one folder. Immutable. */
public final class IgnoreRules {
  /** A name that only a rule for every name matches. */
  private static final String ANY_NAME = "\u007F";

  /** The innermost comes first. */
  private final List<Level> levels;

  private final boolean ignoreCase;

  private record Level(Path base, IgnoreNode rules) {}

  private IgnoreRules(List<Level> levels, boolean ignoreCase) {
    this.levels = levels;
    this.ignoreCase = ignoreCase;
  }

  /** Returns no rules. */
  public static IgnoreRules none(boolean ignoreCase) {
    return new IgnoreRules(List.of(), ignoreCase);
  }

  /** Returns these rules and, above them in rank, those of a folder's {@code .gitignore}. */
  public IgnoreRules inside(Path folder) {
    return with(folder, folder.resolve(".gitignore"));
  }

  IgnoreRules with(Path base, Path file) {
    if (!Files.isRegularFile(file)) {
      return this;
    }
    List<FastIgnoreRule> rules = new ArrayList<>();
    try {
      folded(TextFile.read(file).text()).lines().map(FastIgnoreRule::new).forEach(rules::add);
    } catch (IOException unreadable) {
      // Git passes over such a file too.
    }
    List<Level> all = new ArrayList<>(levels);
    all.add(0, new Level(base, new IgnoreNode(rules)));
    return new IgnoreRules(all, ignoreCase);
  }

  /** Returns whether the rules match an entry of the folder. */
  public boolean match(Path entry, boolean isFolder) {
    for (Level level : levels) {
      Boolean ignored = level.rules.checkIgnored(pathFrom(level, entry), isFolder);
      if (ignored != null) {
        return ignored;
      }
    }
    return false;
  }

  /** Returns whether the rules match whatever is put into the folder, as {@code out/*} does. */
  public boolean matchAllIn(Path folder) {
    return match(folder.resolve(ANY_NAME), false);
  }

  /** Returns these rules without those that make {@link #matchAllIn} true. */
  public IgnoreRules sparing(Path folder) {
    List<Level> kept = new ArrayList<>();
    for (Level level : levels) {
      String path = pathFrom(level, folder.resolve(ANY_NAME));
      List<FastIgnoreRule> rules = new ArrayList<>(level.rules.getRules());
      rules.removeIf(rule -> rule.isMatch(path, false, true));
      kept.add(new Level(level.base, new IgnoreNode(rules)));
    }
    return new IgnoreRules(kept, ignoreCase);
  }

  private String pathFrom(Level level, Path entry) {
    String separator = entry.getFileSystem().getSeparator();
    return folded(level.base.relativize(entry).toString().replace(separator, "/"));
  }

  private String folded(String text) {
    return ignoreCase ? text.toLowerCase(Locale.ROOT) : text;
  }
}
