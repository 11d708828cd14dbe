package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** Finds a place for the cache of a project that has no folder of its own. */
final class UserCache {
  private UserCache() {}

  /** Returns a folder for the project's first output, if one can be made outside its sources. */
  static Optional<Path> folder(Project project, Map<String, String> environment) {
    try {
      Path base = base(environment);
      Path existing = base;
      while (existing != null && !Files.exists(existing)) {
        existing = existing.getParent();
      }
      if (!base.isAbsolute()
          || existing == null
          || !Files.isDirectory(existing)
          || !Files.isWritable(existing)) {
        return Optional.empty();
      }
      for (Input input : project.inputs()) {
        if (base.startsWith(input.folder().toAbsolutePath().normalize())) {
          return Optional.empty();
        }
      }
      CRC32 key = new CRC32();
      key.update(
          project
              .outputs()
              .get(0)
              .folder()
              .toAbsolutePath()
              .normalize()
              .toString()
              .getBytes(UTF_8));
      return Optional.of(base.resolve("output-" + Long.toHexString(key.getValue())));
    } catch (InvalidPathException unspellable) {
      return Optional.empty();
    }
  }

  private static Path base(Map<String, String> environment) {
    for (String name : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String value = environment.getOrDefault(name, "");
      if (!value.isEmpty()) {
        return Path.of(value, "plaindoc").normalize();
      }
    }
    return Path.of(environment.getOrDefault("HOME", ""), ".cache", "plaindoc").normalize();
  }
}
