package dev.plaindoc.core.track;

import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeUnit;

/**
 * The state of a file, for detecting changes: by size and times if possible, and otherwise by
 * content.
 *
 * @param time a hash of the modification and status times; 0 if they are too recent to rely on
 */
public record FileStamp(long size, long time, long checksum) {
  /** The file is not there. */
  public static final FileStamp ABSENT = new FileStamp(-1, 0, 0);

  /** The file is there, and its content does not matter. */
  public static final FileStamp PRESENT = new FileStamp(-2, 0, 0);

  /**
   * The coarsest timestamp resolution among file systems. An edit within it may leave a file's
   * times unchanged.
   */
  private static final long TICK_MILLIS = 2_000;

  /** Returns the stamp of content, with a time that {@link #timeOf} gave before it was read. */
  public static FileStamp of(byte[] content, long time) {
    return new FileStamp(content.length, time, Checksums.of(content));
  }

  /**
   * Returns the time for a file's stamp. It includes the status time (ctime), which catches edits
   * that restore the modification time.
   */
  public static long timeOf(Path file, BasicFileAttributes attributes) throws IOException {
    FileTime modified = attributes.lastModifiedTime();
    FileTime changed =
        file.getFileSystem().supportedFileAttributeViews().contains("unix")
            ? (FileTime) Files.getAttribute(file, "unix:ctime")
            : modified;
    long latest = Math.max(modified.toMillis(), changed.toMillis());
    return latest > System.currentTimeMillis() - TICK_MILLIS
        ? 0
        : Checksums.mix(modified.to(TimeUnit.MICROSECONDS), changed.to(TimeUnit.MICROSECONDS));
  }

  /** Reads what {@link #writeTo} wrote. */
  public static FileStamp read(ByteReader in) {
    return new FileStamp(in.wide(), in.wide(), in.wide());
  }

  /** Writes the stamp. */
  public void writeTo(ByteWriter out) {
    out.wide(size).wide(time).wide(checksum);
  }

  /** Returns whether a size and time prove that the file is as it was. */
  public boolean isProvenBy(long currentSize, long currentTime) {
    return time != 0 && time == currentTime && size == currentSize;
  }

  /** Returns whether a file is as it was. */
  public boolean holdsFor(Path file) {
    if (size < 0) {
      return Files.isRegularFile(file) == (size == PRESENT.size);
    }
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return isProvenBy(now.size(), timeOf(file, now))
          || (size == now.size() && checksum == Checksums.of(Files.readAllBytes(file)));
    } catch (IOException gone) {
      return false;
    }
  }
}
