package dev.plaindoc.core.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Writes numbers and text compactly, for {@link ByteReader}. Not thread-safe. */
public final class ByteWriter {
  private byte[] bytes;
  private int size;

  /** Starts small. */
  public ByteWriter() {
    this(256);
  }

  /** Starts with a capacity in bytes. */
  public ByteWriter(int capacity) {
    bytes = new byte[capacity];
  }

  /** Writes a variable-length int. Small, non-negative values take the fewest bytes. */
  public ByteWriter number(int value) {
    if (value >>> 7 == 0 && size < bytes.length) {
      bytes[size++] = (byte) value;
      return this;
    }
    reserve(5);
    int rest = value;
    while ((rest & ~0x7F) != 0) {
      bytes[size++] = (byte) (rest | 0x80);
      rest >>>= 7;
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  /** Writes any 64 bits. */
  public ByteWriter wide(long value) {
    reserve(Long.BYTES);
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      bytes[size++] = (byte) (value >>> shift);
    }
    return this;
  }

  /** Writes a text. */
  public ByteWriter text(String text) {
    if (text.isEmpty()) {
      return number(0);
    }
    // The lowest bit of the length marks ASCII, which is read back without decoding.
    byte[] encoded = text.getBytes(UTF_8);
    return number(encoded.length * 2 + (encoded.length == text.length() ? 1 : 0)).append(encoded);
  }

  /** Writes a list of texts. */
  public ByteWriter texts(List<String> texts) {
    number(texts.size());
    for (int i = 0; i < texts.size(); i++) {
      text(texts.get(i));
    }
    return this;
  }

  /** Writes an array with its length. */
  public ByteWriter bytes(byte[] more) {
    return number(more.length).append(more);
  }

  private ByteWriter append(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
    return this;
  }

  /** Writes an array of ints with its length. */
  public ByteWriter ints(int[] values) {
    number(values.length);
    reserve(values.length * Integer.BYTES);
    ByteBuffer.wrap(bytes, size, bytes.length - size)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .put(values);
    size += values.length * Integer.BYTES;
    return this;
  }

  /** Returns what was written, and starts again. */
  public byte[] take() {
    byte[] written = Arrays.copyOf(bytes, size);
    size = 0;
    return written;
  }

  /** Returns the checksum of what was written, and starts again. */
  public long takeChecksum() {
    long checksum = Checksums.of(bytes, 0, size);
    size = 0;
    return checksum;
  }

  private void reserve(int count) {
    if (size + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, size + count));
    }
  }
}
