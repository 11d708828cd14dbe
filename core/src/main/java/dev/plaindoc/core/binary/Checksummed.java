package dev.plaindoc.core.binary;

/** A value that can be compared with one of an earlier run. */
public interface Checksummed {
  /** Returns a checksum of all that can be read from the value without a further query. */
  long checksum();
}
