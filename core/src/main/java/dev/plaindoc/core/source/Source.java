package dev.plaindoc.core.source;

import java.nio.file.Path;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A file that may be parsed.
 *
 * @param input the position of its folder among the inputs; -1 if it is in memory
 * @param path from that folder, with forward slashes
 * @param file where it is; null if it is in memory
 * @param time the result of {@code FileStamp.timeOf}
 * @param key unique among the sources
 */
public record Source(
    int input, String path, @Nullable Path file, long size, long time, String key) {
  static final Comparator<Source> ORDER =
      Comparator.comparingInt(Source::input).thenComparing(Source::path);

  static Source of(int input, String path, @Nullable Path file, long size, long time) {
    return new Source(input, path, file, size, time, input + "/" + path);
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
