package dev.plaindoc.core.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Reads what a {@link ByteWriter} wrote. Not thread-safe. */
public final class ByteReader {
  private final byte[] bytes;
  private int at;

  /** Starts at the first byte. */
  public ByteReader(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Reads a variable-length int. */
  public int number() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = bytes[at++];
      value |= (part & 0x7F) << shift;
      if (part >= 0) {
        return value;
      }
    }
  }

  /** Reads 64 bits. */
  public long wide() {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      value |= (bytes[at++] & 0xFFL) << shift;
    }
    return value;
  }

  /** Reads a text. */
  public String text() {
    int marked = number();
    int length = marked >>> 1;
    at += length;
    return length == 0
        ? ""
        : new String(bytes, at - length, length, (marked & 1) == 1 ? ISO_8859_1 : UTF_8);
  }

  /** Reads a list of texts. */
  public List<String> texts() {
    int count = number();
    if (count == 0) {
      return List.of();
    }
    String[] texts = new String[count];
    for (int i = 0; i < count; i++) {
      texts[i] = text();
    }
    return List.of(texts);
  }

  /** Reads an array. */
  public byte[] bytes() {
    int length = number();
    at += length;
    return Arrays.copyOfRange(bytes, at - length, at);
  }

  /** Reads an array of ints. */
  public int[] ints() {
    int[] values = new int[number()];
    ByteBuffer.wrap(bytes, at, bytes.length - at)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .get(values);
    at += values.length * Integer.BYTES;
    return values;
  }

  /** Returns whether anything is left. */
  public boolean hasMore() {
    return at < bytes.length;
  }
}
