package dev.plaindoc.core.config;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Gives a new project folder short, commented config files. */
public final class StarterFiles {
  private StarterFiles() {}

  /** Writes the files, and the folder if need be, unless it has a config file already. */
  public static void write(Path projectFolder) throws IOException {
    for (String name : ConfigFile.NAMES) {
      if (Files.exists(ConfigFile.locate(projectFolder, name))) {
        return;
      }
    }
    for (String name : List.of(ConfigFile.PROJECT, ConfigFile.TOPICS, ConfigFile.LANGUAGES)) {
      try (InputStream starter = StarterFiles.class.getResourceAsStream("starter/" + name)) {
        TextFile.write(projectFolder.resolve(name), requireNonNull(starter).readAllBytes());
      }
    }
  }
}
