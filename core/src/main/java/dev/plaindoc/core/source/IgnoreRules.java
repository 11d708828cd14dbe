package dev.plaindoc.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.jspecify.annotations.Nullable;

/** What git ignores in a folder, by its own {@code .gitignore} and those above it. Immutable. */
public final class IgnoreRules {
  /** Ignores nothing, here or further down. */
  public static final IgnoreRules OFF = new IgnoreRules(null, null, null);

  private final @Nullable IgnoreRules outer;
  private final @Nullable Path folder;
  private final @Nullable IgnoreNode rules;

  private IgnoreRules(
      @Nullable IgnoreRules outer, @Nullable Path folder, @Nullable IgnoreNode rules) {
    this.outer = outer;
    this.folder = folder;
    this.rules = rules;
  }

  /**
   * Returns the rules that hold around a folder, from the top of its repository down.
   *
   * @param start absolute and normal
   */
  public static IgnoreRules above(Path start) {
    Deque<Path> folders = new ArrayDeque<>();
    Path top = start;
    while (top != null && !Files.exists(top.resolve(".git"))) {
      top = top.getParent();
      if (top != null) {
        folders.addFirst(top);
      }
    }
    IgnoreRules rules = new IgnoreRules(null, start, null);
    if (top != null) {
      rules = rules.with(top, top.resolve(".git/info/exclude"));
      for (Path folder : folders) {
        rules = rules.inside(folder);
      }
    }
    return rules;
  }

  /** Returns these rules and those of a folder. */
  public IgnoreRules inside(Path inner) {
    return folder == null ? this : with(inner, inner.resolve(".gitignore"));
  }

  private IgnoreRules with(Path base, Path file) {
    if (!Files.isRegularFile(file)) {
      return this;
    }
    try (InputStream in = Files.newInputStream(file)) {
      IgnoreNode node = new IgnoreNode();
      node.parse(in);
      return new IgnoreRules(this, base, node);
    } catch (IOException unreadable) {
      // Git passes over such a file too.
      return this;
    }
  }

  /** Returns whether an entry of the folder is ignored. The innermost matching rule wins. */
  public boolean ignores(Path absolute, boolean isFolder) {
    for (IgnoreRules level = this; level != null; level = level.outer) {
      if (level.rules != null && level.folder != null) {
        String path =
            level
                .folder
                .relativize(absolute)
                .toString()
                .replace(absolute.getFileSystem().getSeparator(), "/");
        Boolean ignored = level.rules.checkIgnored(path, isFolder);
        if (ignored != null) {
          return ignored;
        }
      }
    }
    return false;
  }
}
