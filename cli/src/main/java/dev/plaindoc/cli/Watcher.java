package dev.plaindoc.cli;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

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
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Waits for changes to a project's sources, images and config files. */
final class Watcher implements Closeable {
  /** An editor saves in several steps; this long a silence ends one change. */
  private static final int QUIET_MILLISECONDS = 5;

  private static final int LONGEST_BURST = 100;
  private static final int POLL_MILLISECONDS = 1000;

  private final WatchService service;
  private final List<Path> roots = new ArrayList<>();
  private final Set<Path> skipped = new HashSet<>();

  /** Whether a folder is unwatched, as when it is missing or the system has no watches left. */
  private boolean polling;

  private boolean projectFileChanged;
  private final Set<Path> touched = new HashSet<>();
  private boolean allSeen;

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
    for (Path root : roots) {
      polling |= !Files.isDirectory(root);
      register(root);
    }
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
            folder.register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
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

  /** Returns when something may have changed, and says whether {@code Project.txt} did. */
  boolean await() throws InterruptedException {
    projectFileChanged = false;
    touched.clear();
    allSeen = !polling;
    if (polling) {
      // The last build may have made a folder that was missing.
      registerRoots();
    }
    boolean changed = false;
    while (!changed) {
      WatchKey key =
          polling ? service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS) : service.take();
      if (key == null) {
        registerRoots();
        return false;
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
    return projectFileChanged;
  }

  /** Returns what the last wait saw change, unless it may have missed something. */
  Optional<Set<Path>> touched() {
    return allSeen && !polling ? Optional.of(touched) : Optional.empty();
  }

  private boolean handle(WatchKey key) {
    Path folder = (Path) key.watchable();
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
        projectFileChanged |= name.toString().equalsIgnoreCase("Project.txt");
        if (Files.isDirectory(folder.resolve(name))) {
          register(folder.resolve(name));
        }
      }
    }
    if (!key.reset()) {
      polling |= roots.contains(folder);
      allSeen = false;
      changed = true;
    }
    return changed;
  }

  @Override
  public void close() throws IOException {
    service.close();
  }
}
