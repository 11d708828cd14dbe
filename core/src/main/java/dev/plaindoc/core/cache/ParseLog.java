package dev.plaindoc.core.cache;

import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.topic.SourceFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** An append-only file of encoded parse results. Thread-safe. */
final class ParseLog implements AutoCloseable {
  private final CacheFolder cache;
  private final @Nullable FileChannel channel;
  private final AtomicLong end = new AtomicLong();

  /** Where some bytes lie in the log, and their checksum. */
  record Place(long offset, int length, long checksum) {
    static final Place NOWHERE = new Place(0, 0, 0);
  }

  ParseLog(CacheFolder cache, boolean empty) {
    this.cache = cache;
    this.channel = open(empty);
  }

  private @Nullable FileChannel open(boolean empty) {
    Path file = cache.file("topics.bin");
    if (file == null) {
      return null;
    }
    try {
      if (empty) {
        Files.deleteIfExists(file);
      } else if (Files.exists(file)) {
        end.set(Files.size(file));
      }
      return FileChannel.open(
          file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    } catch (IOException failure) {
      cache.failed(failure);
      return null;
    }
  }

  long size() {
    return end.get();
  }

  Place append(SourceFile file) {
    if (channel == null) {
      return Place.NOWHERE;
    }
    byte[] bytes = SourceFileCodec.encode(file);
    long offset = end.getAndAdd(bytes.length);
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        channel.write(rest, offset + rest.position());
      }
      return new Place(offset, bytes.length, Checksums.of(bytes));
    } catch (IOException failure) {
      cache.failed(failure);
      return Place.NOWHERE;
    }
  }

  /** Returns null if the bytes are missing or damaged. */
  byte @Nullable [] read(Place place) {
    if (channel == null || place.length == 0) {
      return null;
    }
    byte[] bytes = new byte[place.length];
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        if (channel.read(rest, place.offset + rest.position()) < 0) {
          return null;
        }
      }
    } catch (IOException unreadable) {
      return null;
    }
    return Checksums.of(bytes) == place.checksum ? bytes : null;
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException failure) {
      cache.failed(failure);
    }
  }
}
