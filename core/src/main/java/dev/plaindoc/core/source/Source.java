package dev.plaindoc.core.source;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that may be parsed.
 *
 * @param input the position of its folder among the inputs; -1 if it is in memory
 * @param path from that folder, with forward slashes
 * @param file where it is; nothing if it is in memory
 * @param time what {@code FileStamp.timeOf} gave
 */
public record Source(int input, String path, @Nullable Path file, long size, long time) {
  /** Returns what tells the source from the others. */
  public String key() {
    return input + "/" + path;
  }

  /** Returns the last part of the path. */
  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns the path as diagnostics give it. */
  public String shownPath() {
    return file == null ? path : file.toString();
  }
}
