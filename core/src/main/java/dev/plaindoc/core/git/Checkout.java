package dev.plaindoc.core.git;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.transport.UrlConfig;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/**
 * A work tree of git, which may be a linked one or a submodule. It holds no file open, and reads
 * each thing when it is first asked for. Thread-safe.
 */
public final class Checkout {
  private final Path top;
  private final FileRepositoryBuilder location;
  private @Nullable GitSettings settings;
  private @Nullable DirCache index;

  private Checkout(Path top, FileRepositoryBuilder location) {
    this.top = top;
    this.location = location;
  }

  /** Returns whether a folder is the top of a work tree. */
  public static boolean isTop(Path folder) {
    return Files.exists(folder.resolve(Constants.DOT_GIT));
  }

  /** Returns the top of the work tree that holds an absolute path. */
  public static Optional<Path> topAbove(Path path) {
    Path top = path;
    while (top != null && !isTop(top)) {
      top = top.getParent();
    }
    return Optional.ofNullable(top);
  }

  /** Returns the work tree that holds an absolute path, unless git would not accept it as one. */
  public static Optional<Checkout> around(Path path) {
    Path top = topAbove(path).orElse(null);
    if (top == null || !top.getFileSystem().equals(FileSystems.getDefault())) {
      return Optional.empty();
    }
    try {
      FileRepositoryBuilder location =
          new FileRepositoryBuilder().setWorkTree(top.toFile()).setup();
      return new File(location.getGitDir(), Constants.HEAD).isFile()
          ? Optional.of(new Checkout(top, location))
          : Optional.empty();
    } catch (IOException | IllegalArgumentException broken) {
      return Optional.empty();
    }
  }

  /** Returns the top folder. */
  public Path top() {
    return top;
  }

  /** Returns an absolute path as git spells it: from the top, with forward slashes. */
  public String pathOf(Path file) {
    return top.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** Opens the repository, which the caller closes. */
  public Repository open() throws IOException {
    ClockProbe.prevent();
    return location.build();
  }

  private synchronized GitSettings settings() {
    if (settings == null) {
      settings = new GitSettings(location);
    }
    return settings;
  }

  /** Returns the rules that hold besides those of the {@code .gitignore} files. */
  public IgnoreRules ignoreRules() {
    IgnoreRules rules =
        IgnoreRules.none(settings().config().getBoolean("core", "ignoreCase", false));
    Path local = new File(location.getGitCommonDir(), Constants.INFO_EXCLUDE).toPath();
    return rules.with(top, settings().excludesFile(top)).with(top, local);
  }

  /** Returns the paths from the top of the tracked files at a path, or under it. */
  public List<String> trackedAt(Path path) throws IOException {
    String name = pathOf(path);
    return index().findEntry(name) >= 0
        ? List.of(name)
        : Stream.of(index().getEntriesWithin(name)).map(DirCacheEntry::getPathString).toList();
  }

  private synchronized DirCache index() throws IOException {
    if (index == null) {
      index = DirCache.read(location.getIndexFile(), location.getFS());
    }
    return index;
  }

  /**
   * Returns a function from a folder's path to the URL pattern of its files at the current commit,
   * if the address of the repository's web pages is certain.
   */
  public Optional<UnaryOperator<String>> linkTemplates() {
    return linkTemplates(Constants.HEAD);
  }

  /** Returns what {@link #linkTemplates()} does, for any revision. */
  public Optional<UnaryOperator<String>> linkTemplates(String revision) {
    Config config = settings().config();
    String remote =
        config.getSubsections("remote").stream()
            .reduce((first, other) -> other.equals(Constants.DEFAULT_REMOTE_NAME) ? other : first)
            .orElse(Constants.DEFAULT_REMOTE_NAME);
    String url = requireNonNullElse(config.getString("remote", remote, "url"), "");
    return WebHost.of(new UrlConfig(config).replace(url))
        .or(() -> WebHost.of(url))
        .flatMap(
            host -> commitOf(revision).map(commit -> folder -> host.linkTemplate(commit, folder)));
  }

  /** Returns the id of the commit that a revision names. */
  public Optional<String> commitOf(String revision) {
    try (Repository repository = open()) {
      // HEAD is never a tag, so no object need be read for it.
      String peeled = revision.equals(Constants.HEAD) ? revision : revision + "^{commit}";
      return Optional.ofNullable(repository.resolve(peeled)).map(ObjectId::name);
    } catch (IOException | RevisionSyntaxException unreadable) {
      return Optional.empty();
    }
  }

  /** Returns the id of each file and folder of a commit, by its path. */
  Map<String, ObjectId> contentsOf(String commit) throws IOException {
    Map<String, ObjectId> contents = new HashMap<>();
    try (Repository repository = open();
        TreeWalk walk = new TreeWalk(repository)) {
      ObjectId tree = repository.parseCommit(ObjectId.fromString(commit)).getTree();
      contents.put("", tree);
      walk.addTree(tree);
      while (walk.next()) {
        contents.put(walk.getPathString(), walk.getObjectId(0));
        if (walk.isSubtree()) {
          walk.enterSubtree();
        }
      }
    }
    return contents;
  }
}
