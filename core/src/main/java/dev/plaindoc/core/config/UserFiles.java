package dev.plaindoc.core.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Writes files that users edit, atomically, so that a crash or a full disk leaves the old content
 * intact.
 */
public final class UserFiles {
  private UserFiles() {}

  /** Replaces a file's content in one step. It keeps its permissions, and a link stays a link. */
  public static void replace(Path file, byte[] content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path folder = requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path temporary = folder.resolve("." + target.getFileName() + ".new");
    try {
      Files.deleteIfExists(temporary);
      if (exists) {
        Files.copy(target, temporary, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(temporary, content);
      Files.move(
          temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
