package dev.plaindoc.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.project.Project;

/**
 * Fuzzes tokenizer, hooks, grammars and comments. An input is an extension, a line feed and code.
 */
public final class SourceFuzzer {
  private SourceFuzzer() {}

  /** Runs one input. */
  public static void fuzzerTestOneInput(byte[] data) {
    String input = new String(data, UTF_8);
    String extension = Labelled.label(input);
    if (extension.matches("[a-z]{1,6}")) {
      Exercise.sources(Project.builder().source("a." + extension, Labelled.content(input)).build());
    }
  }
}
