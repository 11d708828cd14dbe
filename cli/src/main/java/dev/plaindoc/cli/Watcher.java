package dev.plaindoc.cli;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Waits for changes to a project's sources, images and config files. */
final class Watcher implements Closeable {
  /**
   * Events less than this far apart count as one change, since an editor saves in several steps.
   */
  private static final int QUIET_MILLISECONDS = 3;

  private static final int LONGEST_BURST = 100;
  private static final int POLL_MILLISECONDS = 1000;

  private final WatchService service;
  private final List<Path> roots = new ArrayList<>();
  private final Set<Path> skipped = new HashSet<>();

  /**
   * The current path of each watched folder. A key follows its folder through a move, but still
   * reports the original path.
   */
  private final Map<WatchKey, Path> folders = new HashMap<>();

  /** The file keys of the roots, since no event is sent when a root is moved away and replaced. */
  private List<Object> rootIdentities = List.of();

  /** Whether a folder is unwatched, as when it is missing or the system has no watches left. */
  private boolean polling;

  private boolean projectFileChanged;
  private @Nullable Path doxyfile;
  private final Set<Path> touched = new HashSet<>();

  /** Whether every change during the last wait is known to have sent an event. */
  private boolean missedNoEvent;

  Watcher(Project project) throws IOException {
    service = FileSystems.getDefault().newWatchService();
    follow(project);
  }

  /** Watches the folders of a project, but not those that a build writes. */
  void follow(Project project) {
    roots.clear();
    skipped.clear();
    for (Input input : project.inputs()) {
      roots.add(absolute(input.folder()));
    }
    for (Path folder : project.imageFolders()) {
      roots.add(absolute(folder));
    }
    for (Output output : project.outputs()) {
      skipped.add(absolute(output.folder()));
    }
    for (Path path : project.excludedPaths()) {
      skipped.add(absolute(path));
    }
    if (project.cacheFolder().isPresent()) {
      skipped.add(absolute(project.cacheFolder().get()));
    }
    doxyfile = project.doxyfile().map(Watcher::absolute).orElse(null);
    if (doxyfile != null) {
      roots.add(requireNonNull(doxyfile.getParent()));
    }
    if (project.projectFolder().isPresent()) {
      Path folder = absolute(project.projectFolder().get());
      roots.add(folder);
      skipped.add(folder.resolve("Data"));
      skipped.add(folder.resolve("Working Data"));
    }
    registerRoots();
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private void registerRoots() {
    polling = false;
    rootIdentities = identifyRoots();
    for (Path root : roots) {
      polling |= !Files.isDirectory(root);
      register(root);
    }
  }

  private List<Object> identifyRoots() {
    List<Object> identities = new ArrayList<>();
    for (Path root : roots) {
      try {
        Object key = Files.readAttributes(root, BasicFileAttributes.class).fileKey();
        identities.add(key == null ? root : key);
      } catch (IOException missing) {
        identities.add(root);
      }
    }
    return identities;
  }

  private boolean isSkipped(Path path) {
    String name = String.valueOf(path.getFileName());
    boolean versioning = name.equals(".git") || name.equals(".hg") || name.equals(".svn");
    return (versioning || skipped.contains(path)) && !roots.contains(path);
  }

  private void register(Path top) {
    FileVisitor<Path> registrar =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (isSkipped(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            folders.put(folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY), folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            // The build reports link loops and unreadable folders.
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(top, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, registrar);
    } catch (IOException noWatchesLeft) {
      polling = true;
    }
  }

  /**
   * Returns when something has changed, and says whether {@code Project.txt} did. It also returns
   * after a quiet second, since a build reads files outside the watched folders too, and some file
   * systems send no events.
   */
  boolean await() throws InterruptedException {
    projectFileChanged = false;
    touched.clear();
    missedNoEvent = !polling;
    if (polling) {
      // The last build may have made a folder that was missing.
      registerRoots();
    }
    boolean changed = false;
    while (!changed) {
      WatchKey key = service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      if (key == null) {
        break;
      }
      changed = handle(key);
    }
    for (int round = 0; round < LONGEST_BURST; round++) {
      WatchKey key = service.poll(QUIET_MILLISECONDS, TimeUnit.MILLISECONDS);
      if (key == null) {
        break;
      }
      handle(key);
    }
    if (!rootIdentities.equals(identifyRoots())) {
      registerRoots();
      missedNoEvent = false;
      projectFileChanged = true;
    }
    return projectFileChanged;
  }

  /** Returns what the last wait saw change, unless it saw nothing or may have missed something. */
  Optional<Set<Path>> touched() {
    return missedNoEvent && !polling && !touched.isEmpty()
        ? Optional.of(touched)
        : Optional.empty();
  }

  /** Returns whether the last wait ended with no sign of a change. */
  boolean wasQuiet() {
    return missedNoEvent && !polling && touched.isEmpty() && !projectFileChanged;
  }

  private boolean handle(WatchKey key) {
    Path folder = folders.getOrDefault(key, (Path) key.watchable());
    boolean changed = false;
    for (WatchEvent<?> event : key.pollEvents()) {
      if (!(event.context() instanceof Path name)) {
        // Events were lost, so any folder may be new.
        registerRoots();
        projectFileChanged = true;
        changed = true;
      } else if (!isSkipped(folder.resolve(name))) {
        changed = true;
        touched.add(folder.resolve(name));
        projectFileChanged |=
            name.toString().equalsIgnoreCase("Project.txt")
                || folder.resolve(name).equals(doxyfile);
        if (Files.isDirectory(folder.resolve(name))) {
          register(folder.resolve(name));
        }
      }
    }
    if (!key.reset()) {
      folders.remove(key);
      polling |= roots.contains(folder);
      missedNoEvent = false;
      changed = true;
    }
    return changed;
  }

  @Override
  public void close() throws IOException {
    service.close();
  }
}
