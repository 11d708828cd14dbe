package dev.plaindoc.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.ConfigFile;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fuzzes the config readers. An input is a file's name, a line feed and its text. */
public final class ConfigFuzzer {
  private static final String SOURCE =
      "// Class: A\n// Function: f\n// Calls <A>.\nint f(int a) {}\n";

  private ConfigFuzzer() {}

  /** Runs one input, in memory so that no path in it can name a real file. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    String input = new String(data, UTF_8);
    if (!ConfigFile.NAMES.contains(Labelled.label(input))) {
      return;
    }
    try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
      Path folder = Files.createDirectory(memory.getPath("/project"));
      Files.writeString(folder.resolve(Labelled.label(input)), Labelled.content(input));
      Project project = Exercise.PLAINDOC.load(folder);
      Exercise.read(
          Exercise.PLAINDOC.parse(
              project.toBuilder()
                  .projectFolder(folder)
                  .source("a.c", SOURCE)
                  .source("a.zig", SOURCE)
                  .build()));
    } catch (ConfigException refusal) {
      if (String.valueOf(refusal.getMessage()).isBlank()) {
        throw new AssertionError("a refusal must give its reason", refusal);
      }
    }
  }
}
