package dev.plaindoc.core.diff;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Copies a revision out of a repository's objects. No checkout is touched, and no filter runs. */
final class GitRevision {
  /** A larger file is no source. */
  private static final long LARGEST_BYTES = 16 << 20;

  private GitRevision() {}

  /**
   * Writes what a folder of a checkout held at a revision into an empty one.
   *
   * @return whether there is such a revision
   */
  static boolean export(Path folder, String revision, Path target) throws IOException {
    Path top = folder;
    while (top != null && !Files.exists(top.resolve(".git"))) {
      top = top.getParent();
    }
    if (top == null) {
      return false;
    }
    String prefix =
        top.relativize(folder).toString().replace(folder.getFileSystem().getSeparator(), "/");
    try (Repository repository =
            new FileRepositoryBuilder().findGitDir(top.toFile()).setMustExist(true).build();
        TreeWalk walk = new TreeWalk(repository)) {
      ObjectId tree = repository.resolve(revision + "^{tree}");
      if (tree == null) {
        return false;
      }
      walk.addTree(tree);
      walk.setRecursive(true);
      while (walk.next()) {
        String path = walk.getPathString();
        boolean regular = (walk.getRawMode(0) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
        if (regular && (prefix.isEmpty() || path.startsWith(prefix + "/"))) {
          write(
              repository.open(walk.getObjectId(0)),
              target,
              path.substring(prefix.isEmpty() ? 0 : prefix.length() + 1));
        }
      }
      return true;
    } catch (RevisionSyntaxException notARevision) {
      return false;
    }
  }

  private static void write(ObjectLoader content, Path target, String path) throws IOException {
    Path file = target.resolve(path).normalize();
    if (file.startsWith(target) && content.getSize() <= LARGEST_BYTES) {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      try (OutputStream out = Files.newOutputStream(file)) {
        content.copyTo(out);
      }
    }
  }
}
