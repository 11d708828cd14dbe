package dev.plaindoc.core.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/** 64-bit checksums, made of a CRC-32 and a CRC-32C because processors compute both quickly. */
public final class Checksums {
  private Checksums() {}

  /** Returns the checksum of part of an array. */
  public static long of(byte[] bytes, int start, int length) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    high.update(bytes, start, length);
    low.update(bytes, start, length);
    return high.getValue() << Integer.SIZE | low.getValue();
  }

  /** Returns the checksum of an array. */
  public static long of(byte[] bytes) {
    return of(bytes, 0, bytes.length);
  }

  /** Returns the checksum of a text. */
  public static long of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** Combines two checksums. The order matters. */
  public static long mix(long first, long second) {
    long mixed = (first ^ (first >>> 29)) * 0x9E3779B97F4A7C15L + second + 1;
    return mixed ^ (mixed >>> 32);
  }

  /** Returns the checksum of a file, which may be too large to hold in memory. */
  public static long ofFile(Path file) throws IOException {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    try (InputStream in = Files.newInputStream(file)) {
      in.transferTo(
          new CheckedOutputStream(
              new CheckedOutputStream(OutputStream.nullOutputStream(), high), low));
    }
    return high.getValue() << Integer.SIZE | low.getValue();
  }

  /**
   * Returns the checksum of null, a text, a number, a boolean, an enum's constant, what is {@link
   * Checksummed}, or a collection or map of such values.
   *
   * @throws IllegalArgumentException for anything else
   */
  public static long ofValue(@Nullable Object value) {
    if (value == null) {
      return 1;
    } else if (value instanceof String text) {
      return mix(text.length(), text.hashCode());
    } else if (value instanceof Checksummed known) {
      return known.checksum();
    } else if (value instanceof List<?> list) {
      long sum = 2;
      for (int i = 0, size = list.size(); i < size; i++) {
        sum = mix(sum, ofValue(list.get(i)));
      }
      return sum;
    } else if (value instanceof Boolean || value instanceof Integer) {
      return mix(3, value.hashCode());
    } else if (value instanceof Long number) {
      return number;
    } else if (value instanceof Enum<?> constant) {
      return ofValue(constant.name());
    } else if (value instanceof Map<?, ?> map) {
      return map.isEmpty() ? 2 : mix(ofValue(map.keySet()), ofValue(map.values()));
    } else if (value instanceof Collection<?> items) {
      return items.isEmpty() ? 2 : ofValue(new ArrayList<>(items));
    }
    throw new IllegalArgumentException("no checksum for a " + value.getClass().getName());
  }

  /** Returns the checksum of several values; see {@link #ofValue}. */
  public static long ofValues(@Nullable Object... values) {
    return ofValue(Arrays.asList(values));
  }
}
