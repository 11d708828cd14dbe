package dev.plaindoc.core.track;

import dev.plaindoc.api.model.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Records what each thread reads from one documentation, between {@link #start} and {@link #stop}.
 */
public final class Tracker {
  /**
   * The threads whose reads are recorded now. They are few, and every read of the model asks, so a
   * scan of them is several times quicker than a thread-local variable.
   */
  private volatile Recording[] recordings = new Recording[0];

  private final AtomicLong serials = new AtomicLong();

  private static final class Recording {
    final Thread thread;

    /** Only its own thread uses this. */
    Reads reads;

    Recording(Thread thread, Reads reads) {
      this.thread = thread;
      this.reads = reads;
    }
  }

  /** Starts recording this thread's reads, and returns where they went before. */
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Reads start(@Nullable Reads reads) {
    if (reads != null && reads.serial == 0) {
      reads.serial = serials.incrementAndGet();
    }
    for (Recording recording : recordings) {
      if (reads != null && recording.thread == Thread.currentThread()) {
        Reads before = recording.reads;
        recording.reads = reads;
        return before;
      }
    }
    return register(reads);
  }

  private synchronized @Nullable Reads register(@Nullable Reads reads) {
    Reads before = current();
    Thread thread = Thread.currentThread();
    List<Recording> all = new ArrayList<>();
    for (Recording recording : recordings) {
      if (!recording.thread.equals(thread)) {
        all.add(recording);
      }
    }
    if (reads != null) {
      all.add(new Recording(thread, reads));
    }
    recordings = all.toArray(new Recording[0]);
    return before;
  }

  /** Stops recording, and restores the record that {@link #start} returned. */
  public void stop(@Nullable Reads before) {
    start(before);
  }

  @SuppressWarnings("ReferenceEquality")
  @Nullable Reads current() {
    Thread thread = Thread.currentThread();
    for (Recording recording : recordings) {
      if (recording.thread == thread) {
        return recording.reads;
      }
    }
    return null;
  }

  /**
   * Returns the answers that this thread has worked out since its recording started. Working one
   * out again would record the same reads, so it can be reused until the recording stops.
   */
  public Map<Object, Object> answers() {
    Reads reads = current();
    return reads == null ? new HashMap<>() : reads.answers;
  }

  /** Records a problem. Returns false, and drops it, if this thread is not recording. */
  public boolean report(Diagnostic diagnostic) {
    Reads reads = current();
    if (reads != null) {
      reads.diagnostics().add(diagnostic);
    }
    return reads != null;
  }

  /** Returns whether a file exists, and records the answer as a dependency. */
  public boolean exists(Path file) {
    boolean exists = Files.isRegularFile(file);
    Reads reads = current();
    if (reads != null) {
      reads.files().putIfAbsent(file, exists ? FileStamp.PRESENT : FileStamp.ABSENT);
    }
    return exists;
  }

  /** Records whether a file could be published. */
  public void admitted(Path file, boolean admitted) {
    Reads reads = current();
    if (reads != null) {
      reads.admissions().put(file, admitted);
    }
  }

  /** Records a dependency on a file whose content was read earlier and cached. */
  public void file(Path file, FileStamp stamp) {
    Reads reads = current();
    if (reads != null) {
      reads.files().put(file, stamp);
    }
  }

  /** Returns the content of a file, if it exists, and records it as a dependency. */
  public Optional<byte[]> read(Path file) throws IOException {
    if (!exists(file)) {
      return Optional.empty();
    }
    long time = FileStamp.timeOf(file, Files.readAttributes(file, BasicFileAttributes.class));
    byte[] content = Files.readAllBytes(file);
    Reads reads = current();
    if (reads != null) {
      reads.files().put(file, FileStamp.of(content, time));
    }
    return Optional.of(content);
  }
}
