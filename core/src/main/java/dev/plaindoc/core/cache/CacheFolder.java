package dev.plaindoc.core.cache;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.config.ConfigFile;
import dev.plaindoc.core.work.ErrorMessages;
import dev.plaindoc.core.work.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The folder that keeps work between runs, held by one run at a time. Nothing in it is trusted
 * unless its checksum fits, and a failure to write it costs only time.
 */
public final class CacheFolder implements AutoCloseable {
  private static final long WAIT_MILLIS = 100;

  private final @Nullable Path folder;
  private final @Nullable FileChannel lock;
  private final AtomicReference<@Nullable Diagnostic> problem = new AtomicReference<>();

  private CacheFolder(@Nullable Path folder, @Nullable FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Returns a cache that keeps nothing. */
  public static CacheFolder none() {
    return new CacheFolder(null, null);
  }

  /** Returns where a project's cache is, if it has one. */
  public static Optional<Path> of(Project project) {
    if (project.cacheFolder().isPresent()) {
      return project.cacheFolder();
    }
    return project.projectFolder().map(folder -> ConfigFile.dataFolder(folder).resolve("plaindoc"));
  }

  /** Locks a project's cache, waiting while another run holds it. */
  public static CacheFolder open(Project project, Listener listener) {
    Path folder = of(project).orElse(null);
    if (folder == null) {
      return none();
    }
    FileChannel channel = null;
    try {
      boolean isNew = !Files.isDirectory(folder);
      Files.createDirectories(folder);
      if (isNew && project.cacheFolder().isEmpty()) {
        // A project folder is committed, and the cache holds the text of private comments too.
        Files.writeString(folder.resolve(".gitignore"), "*\n");
      }
      channel =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      await(channel, folder, listener);
      return new CacheFolder(folder, channel);
    } catch (IOException | UnsupportedOperationException | CancellationException failure) {
      new CacheFolder(folder, channel).close();
      Workers.checkCancelled();
      CacheFolder none = none();
      none.problem.set(warning(folder, failure));
      return none;
    }
  }

  private static void await(FileChannel channel, Path folder, Listener listener)
      throws IOException {
    for (int tries = 0; !tryLock(channel); tries++) {
      if (tries == 0) {
        String message = "another run is using this project; waiting for it to end";
        listener.diagnostic(Diagnostic.warning("waiting", folder.toString(), 0, message));
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS));
      Workers.checkCancelled();
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  private static Diagnostic warning(Path folder, Exception failure) {
    String message = "the cache cannot be written, so the next run will take longer: ";
    return Diagnostic.warning("cache", folder.toString(), 0, message + ErrorMessages.of(failure));
  }

  /** Returns a file of the cache; null if nothing is kept. */
  @Nullable Path file(String name) {
    return folder == null ? null : folder.resolve(name);
  }

  /** Returns the content of a file, unless it is missing, damaged or made under another key. */
  public @Nullable ByteReader read(String name, long key) {
    Path file = file(name);
    try {
      byte[] bytes = file == null ? new byte[0] : Files.readAllBytes(file);
      int length = bytes.length - Long.BYTES;
      if (length < 0) {
        return null;
      }
      ByteReader in = new ByteReader(bytes);
      return in.wide() == Checksums.mix(key, Checksums.of(bytes, Long.BYTES, length)) ? in : null;
    } catch (IOException missing) {
      return null;
    }
  }

  /** Replaces a file. The write need not be atomic, since a truncated file fails its checksum. */
  public void write(String name, long key, byte[] content) {
    Path file = file(name);
    if (file == null) {
      return;
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(new ByteWriter().wide(Checksums.mix(key, Checksums.of(content))).take());
      out.write(content);
    } catch (IOException failure) {
      failed(failure);
    }
  }

  /**
   * Returns the checksum at the start of a file, which changes with its content; 0 if there is no
   * file.
   */
  public long version(String name) {
    Path file = file(name);
    if (file == null) {
      return 0;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new ByteReader(Arrays.copyOf(in.readNBytes(Long.BYTES), Long.BYTES)).wide();
    } catch (IOException missing) {
      return 0;
    }
  }

  void failed(IOException failure) {
    problem.compareAndSet(null, warning(requireNonNull(folder), failure));
  }

  /** Returns the first failure to write, as a warning. */
  public Optional<Diagnostic> problem() {
    return Optional.ofNullable(problem.get());
  }

  @Override
  public void close() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException failure) {
      failed(failure);
    }
  }
}
