package dev.plaindoc.core.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.plaindoc.core.git.Checkout;
import dev.plaindoc.core.parse.SourceReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Copies a revision out of a repository's objects. No checkout is touched, and no filter runs. */
final class GitRevision {
  /** A larger file is not parsed, so only its size matters. */
  private static final long LARGEST_BYTES = (long) SourceReader.LARGEST_MEGABYTES << 20;

  private final Path top;
  private final Path target;
  private final List<Path> missing = new ArrayList<>();

  /** Links are made last, so that nothing is written through one. */
  private final Map<Path, String> links = new LinkedHashMap<>();

  /** Prepares to copy the repository with a top folder into an empty one. */
  GitRevision(Path top, Path target) {
    this.top = top;
    this.target = target;
  }

  /** Writes what a revision holds, and returns whether there is such a revision. */
  boolean export(Checkout checkout, String revision) throws IOException {
    try (Repository repository = checkout.open()) {
      ObjectId tree = repository.resolve(revision + "^{tree}");
      if (tree == null) {
        return false;
      }
      // This marks the top, above which nothing is read.
      Files.createDirectory(target.resolve(Constants.DOT_GIT));
      write(repository, tree, target);
    } catch (RevisionSyntaxException notARevision) {
      return false;
    }
    for (Map.Entry<Path, String> link : links.entrySet()) {
      Path named = target.getFileSystem().getPath(link.getValue());
      Path inWorkTree =
          top.resolve(target.relativize(link.getKey())).resolveSibling(named).normalize();
      if (requireNonNull(link.getKey().getParent()).toRealPath().startsWith(target.toRealPath())) {
        Files.createSymbolicLink(
            link.getKey(),
            inWorkTree.startsWith(top) ? target.resolve(top.relativize(inWorkTree)) : inWorkTree);
      }
    }
    return true;
  }

  /**
   * Returns the folders of the submodules that the revision needs, and whose commits are not here.
   */
  List<Path> missingSubmodules() {
    return missing;
  }

  private void write(Repository repository, ObjectId tree, Path folder) throws IOException {
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(tree);
      walk.setRecursive(true);
      while (walk.next()) {
        Path file = folder.resolve(walk.getPathString()).normalize();
        // All that a revision holds is tracked, so its ignore rules have nothing to say.
        if (!file.startsWith(target) || walk.getNameString().equals(Constants.DOT_GIT_IGNORE)) {
          continue;
        }
        Files.createDirectories(requireNonNull(file.getParent()));
        ObjectId id = walk.getObjectId(0);
        switch (walk.getRawMode(0) & FileMode.TYPE_MASK) {
          case FileMode.TYPE_GITLINK -> writeSubmodule(repository, walk.getPathString(), id, file);
          case FileMode.TYPE_SYMLINK ->
              links.put(file, new String(repository.open(id).getBytes(), UTF_8));
          default -> writeFile(repository.open(id), file);
        }
      }
    }
  }

  /** One that was never fetched is as empty here as in the work tree. */
  private void writeSubmodule(Repository parent, String path, ObjectId commit, Path folder)
      throws IOException {
    Path inWorkTree = top.resolve(target.relativize(folder));
    File kept = new File(parent.getCommonDirectory(), Constants.MODULES + "/" + path);
    Checkout checkout =
        Checkout.isTop(inWorkTree) ? Checkout.around(inWorkTree).orElse(null) : null;
    if (checkout == null && (Files.exists(inWorkTree) || !kept.isDirectory())) {
      missing.addAll(Files.exists(inWorkTree) ? List.of() : List.of(folder));
      return;
    }
    try (Repository repository =
        checkout != null
            ? checkout.open()
            : new FileRepositoryBuilder().setGitDir(kept).setBare().build()) {
      write(repository, repository.parseCommit(commit).getTree(), folder);
    } catch (MissingObjectException notFetched) {
      missing.add(folder);
    }
  }

  private static void writeFile(ObjectLoader content, Path file) throws IOException {
    if (content.getSize() > LARGEST_BYTES) {
      try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
        sparse.setLength(content.getSize());
      }
      return;
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      content.copyTo(out);
    }
  }
}
