package dev.plaindoc.core.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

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
}
