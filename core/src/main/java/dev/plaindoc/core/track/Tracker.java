package dev.plaindoc.core.track;

import dev.plaindoc.api.model.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notes what each thread reads from one documentation, while a build has asked for that. */
public final class Tracker {
  // One for each documentation, so that two engines never meet; every use ends with a removal.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<@Nullable Reads> current = new ThreadLocal<>();

  /** Starts noting this thread's reads, and returns where they went before. */
  public @Nullable Reads start(@Nullable Reads reads) {
    Reads before = current.get();
    current.set(reads);
    return before;
  }

  /** Goes back to what {@link #start} returned. */
  public void stop(@Nullable Reads before) {
    if (before == null) {
      current.remove();
    } else {
      current.set(before);
    }
  }

  /** Notes a {@link Facet} of the page at a position. */
  public void page(int page, int facet) {
    Reads reads = current.get();
    if (reads != null) {
      reads.page(page, facet);
    }
  }

  /** Notes a search for names that end in a segment. */
  public void name(String segment) {
    Reads reads = current.get();
    if (reads != null) {
      reads.name(segment);
    }
  }

  /** Notes a part that spans all pages. */
  public void whole(GlobalPart whole) {
    Reads reads = current.get();
    if (reads != null) {
      reads.whole(whole);
    }
  }

  /** Notes a problem, and returns whether anyone is listening. */
  public boolean report(Diagnostic diagnostic) {
    Reads reads = current.get();
    if (reads != null) {
      reads.diagnostics().add(diagnostic);
    }
    return reads != null;
  }

  /** Returns whether a file exists, and notes that this was asked. */
  public boolean exists(Path file) {
    boolean exists = Files.isRegularFile(file);
    Reads reads = current.get();
    if (reads != null) {
      reads.files().putIfAbsent(file, exists ? FileStamp.PRESENT : FileStamp.ABSENT);
    }
    return exists;
  }

  /** Notes that a file was read, earlier, when it had a stamp. */
  public void file(Path file, FileStamp stamp) {
    Reads reads = current.get();
    if (reads != null) {
      reads.files().put(file, stamp);
    }
  }

  /** Returns the content of a file, if there is one, and notes that it was read. */
  public Optional<byte[]> read(Path file) throws IOException {
    if (!exists(file)) {
      return Optional.empty();
    }
    long time = FileStamp.timeOf(file, Files.readAttributes(file, BasicFileAttributes.class));
    byte[] content = Files.readAllBytes(file);
    Reads reads = current.get();
    if (reads != null) {
      reads.files().put(file, FileStamp.of(content, time));
    }
    return Optional.of(content);
  }
}
