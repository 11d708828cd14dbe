package dev.plaindoc.core.build;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.source.FileLists;
import dev.plaindoc.core.source.SourcePaths;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a builder writes to. It confines paths, leaves equal files untouched, replaces
 * others atomically, and deletes only what it once wrote. Thread-safe.
 */
final class OutputFolder implements OutputFiles, AutoCloseable {
  private final Path root;
  private final Path realRoot;
  private final String scratchName;
  private final OutputManifest manifest;
  private final Map<String, Slot> slots = new ConcurrentHashMap<>();

  /**
   * Files at the build's output paths that no build wrote. They stay off the manifest, so they are
   * never deleted.
   */
  private final Set<String> foreign = ConcurrentHashMap.newKeySet();

  private final Set<Path> checkedFolders = ConcurrentHashMap.newKeySet();

  /** The folders that this run has made, which hold nobody else's files. */
  private final Set<Path> newFolders = ConcurrentHashMap.newKeySet();

  private final AtomicInteger scratchCount = new AtomicInteger();
  private final AtomicInteger changed = new AtomicInteger();
  private final OverwriteGuard guard;
  private int deleted;

  /** A file that this run writes. Several pages may write one picture; the first does it. */
  private static final class Slot {
    @Nullable WrittenFile file;
  }

  OutputFolder(Path root, OutputBuilder builder, Project project, Site site) throws IOException {
    String format = builder.format();

    if (!Files.isDirectory(root)) {
      Files.createDirectories(root);
    }
    this.root = root;
    realRoot = root.toRealPath();
    manifest = new OutputManifest(root, format);
    guard =
        new OverwriteGuard(
            root, builder.reader().orElse(null), manifest, new OutputSources(root, project, site));
    scratchName =
        OutputManifest.file(root, format, OutputManifest.SCRATCH).getFileName().toString();
    try (DirectoryStream<Path> leftovers =
        Files.newDirectoryStream(
            root, file -> file.getFileName().toString().startsWith(scratchName))) {
      for (Path leftover : leftovers) {
        Files.delete(leftover);
      }
    }
  }

  int changedCount() {
    return changed.get();
  }

  int deletedCount() {
    return deleted;
  }

  OverwriteGuard guard() {
    return guard;
  }

  @Override
  public WrittenFile write(String path, byte[] content) throws IOException {
    Slot slot = slots.computeIfAbsent(path, key -> new Slot());
    synchronized (slot) {
      if (slot.file == null) {
        slot.file = put(path, prepare(path), content);
      }
      return slot.file;
    }
  }

  private WrittenFile put(String path, Path file, byte[] content) throws IOException {
    long checksum = Checksums.of(content);
    boolean exists = !newFolders.contains(file.getParent()) && Files.isRegularFile(file);
    if (exists
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content)) {
      return adopt(path, file, checksum);
    }
    if (exists && !guard.releases(path, file, false)) {
      return leave(path);
    }
    // Editable pages are always written by renaming: a half-written one would look edited.
    if (exists
        || guard.isEditable()
        || manifest.lists(path)
        || !create(path, file, content, checksum)) {
      Path scratch = nextScratch();
      try {
        Files.write(scratch, content, StandardOpenOption.CREATE_NEW);
        move(scratch, path, file, checksum);
      } finally {
        Files.deleteIfExists(scratch);
      }
    }
    return WrittenFile.of(path, file, checksum);
  }

  /**
   * Writes a new file directly, with no temporary file: if interrupted, nothing is lost and the
   * next run repairs it. Returns false if the file exists.
   */
  private boolean create(String path, Path file, byte[] content, long checksum) throws IOException {
    manifest.announce(path, checksum);
    try {
      Files.write(file, content, StandardOpenOption.CREATE_NEW);
      changed.incrementAndGet();
      return true;
    } catch (FileAlreadyExistsException there) {
      return false;
    } catch (IOException failure) {
      // The next run would take the half-written file for the user's.
      Files.deleteIfExists(file);
      throw failure;
    }
  }

  /**
   * Accepts a file that already has the right content. If it is also an input, such as an image
   * whose copy would be itself, it stays off the manifest so that it is never deleted.
   */
  private WrittenFile adopt(String path, Path file, long checksum) throws IOException {
    if (!guard.mayAdopt(path)) {
      foreign.add(path);
    }
    return WrittenFile.of(path, file, checksum);
  }

  /**
   * Leaves a file as it is, and returns a record that never counts as intact, so that the next
   * build tries again.
   */
  private WrittenFile leave(String path) {
    if (!manifest.lists(path)) {
      foreign.add(path);
    }
    return new WrittenFile(path, -1, 0, manifest.checksumOf(path));
  }

  @Override
  public WrittenFile stream(String path, BuildContext.Content content) throws IOException {
    Path file = prepare(path);
    Path scratch = nextScratch();
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(scratch, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
      WrittenFile written = take(scratch, path, file);
      slots.computeIfAbsent(path, key -> new Slot()).file = written;
      return written;
    } finally {
      Files.deleteIfExists(scratch);
    }
  }

  private WrittenFile take(Path scratch, String path, Path file) throws IOException {
    long checksum = Checksums.ofFile(scratch);
    if (Files.isRegularFile(file)) {
      if (Files.mismatch(scratch, file) < 0) {
        return adopt(path, file, checksum);
      }
      if (!guard.releases(path, file, false)) {
        return leave(path);
      }
    }
    move(scratch, path, file, checksum);
    return WrittenFile.of(path, file, checksum);
  }

  private Path nextScratch() {
    return root.resolve(scratchName + scratchCount.incrementAndGet());
  }

  private void move(Path scratch, String path, Path file, long checksum) throws IOException {
    manifest.announce(path, checksum);
    Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    changed.incrementAndGet();
  }

  /** Returns the file of a path, with its folders made. */
  private Path prepare(String path) throws IOException {
    if (!isConfined(path)) {
      throw new IOException("the path '" + path + "' leads out of the output folder");
    }
    Path file = SourcePaths.resolve(root, path);
    makeFolder(requireNonNullElse(file.getParent(), root));
    return file;
  }

  private void makeFolder(Path folder) throws IOException {
    if (folder.equals(root) || checkedFolders.contains(folder)) {
      return;
    }
    makeFolder(requireNonNullElse(folder.getParent(), root));
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      newFolders.add(folder);
    } else if (!folder.toRealPath().startsWith(realRoot)) {
      throw new IOException(folder + " is a link that leads out of the output folder");
    }
    checkedFolders.add(folder);
  }

  static boolean isConfined(String path) {
    int start = 0;
    for (int at = 0; at <= path.length(); at++) {
      char c = at < path.length() ? path.charAt(at) : '/';
      if (c < ' ' || c == '\\' || (c == ':' && at == 1)) {
        return false;
      }
      if (c == '/') {
        if (at - start <= 2 && "..".startsWith(path.substring(start, at))) {
          return false;
        }
        start = at + 1;
      }
    }
    return !path.startsWith(FileLists.PREFIX);
  }

  /**
   * Ends a build.
   *
   * @param files what the output now consists of
   * @param whole whether every call succeeded, so that other files of earlier runs can be deleted
   */
  void finish(Collection<WrittenFile> files, boolean whole) throws IOException {
    Map<String, Long> kept = new HashMap<>(files.size() * 2);
    for (WrittenFile file : files) {
      kept.put(file.path(), file.checksum());
    }
    // A call that failed may have written some of its files.
    for (Map.Entry<String, Slot> slot : slots.entrySet()) {
      WrittenFile file = slot.getValue().file;
      if (!whole && file != null) {
        kept.putIfAbsent(slot.getKey(), file.checksum());
      }
    }
    for (String path : manifest.pathsBut(kept.keySet())) {
      if (!isConfined(path)) {
        continue;
      }
      Path file = SourcePaths.resolve(root, path);
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          || !file.toRealPath().startsWith(realRoot)
          || isKeptInOtherCase(path, file, kept.keySet())) {
        continue;
      }
      if (whole && guard.releases(path, file, true)) {
        delete(file);
      } else {
        long checksum = Checksums.ofFile(file);
        kept.put(path, manifest.wrote(path, checksum) ? checksum : manifest.checksumOf(path));
      }
    }
    kept.keySet().removeAll(foreign);
    manifest.settle(kept);
  }

  private void delete(Path file) throws IOException {
    Path folder = file.getParent();
    Files.delete(file);
    deleted++;
    try {
      for (; folder != null && !folder.equals(root); folder = folder.getParent()) {
        if (Files.isSymbolicLink(folder)) {
          return;
        }
        Files.delete(folder);
      }
    } catch (DirectoryNotEmptyException inUse) {
      // It holds other files, and so do the folders above it.
    }
  }

  /**
   * Returns whether a file is a current page under a name that differs only in case, which happens
   * after a rename on a case-insensitive file system.
   */
  private boolean isKeptInOtherCase(String path, Path file, Set<String> kept) throws IOException {

    if (!Files.exists(SourcePaths.resolve(root, path.toUpperCase(Locale.ROOT)))) {
      return false;
    }
    for (String other : kept) {
      if (other.equalsIgnoreCase(path)
          && Files.isSameFile(file, SourcePaths.resolve(root, other))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    manifest.close();
  }
}
