package dev.plaindoc.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.plaindoc.api.ConfigException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Fuzzes the Doxyfile reader and the preprocessor. An input is a Doxyfile, a header and a source,
 * with form feeds between.
 */
public final class DoxygenFuzzer {
  private static final List<String> FILES = List.of("Doxyfile", "a.h", "b.hpp");

  private DoxygenFuzzer() {}

  /** Runs one input, in memory so that no path in it can name a real file. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    String[] parts = new String(data, UTF_8).split("\f", FILES.size());
    try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
      Path folder = Files.createDirectory(memory.getPath("/project"));
      for (int i = 0; i < parts.length; i++) {
        Files.writeString(folder.resolve(FILES.get(i)), parts[i]);
      }
      Exercise.read(Exercise.PLAINDOC.parse(Exercise.PLAINDOC.load(folder.resolve(FILES.get(0)))));
    } catch (ConfigException refusal) {
      if (String.valueOf(refusal.getMessage()).isBlank()) {
        throw new AssertionError("a refusal must give its reason", refusal);
      }
    }
  }
}
