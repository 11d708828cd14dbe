package dev.plaindoc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Documents a copy of the sample in the usual ways, so that Java can record the classes that they
 * load. The launcher runs it once for an installation, in an empty folder.
 */
final class TrainingRun {
  /** What most repositories have and the sample lacks. Each loads a library of its own. */
  private static final Map<String, String> USUAL_FILES =
      Map.of(
          ".gitignore", "/target\n*.class\n",
          "package.json", "{\"name\": \"shop\", \"main\": \"web/basket.js\"}",
          "pyproject.toml", "[project]\nname = \"stock\"\n");

  private TrainingRun() {}

  /** Takes the folder of the sample, and one to write the results into. */
  public static void main(String[] words) throws IOException {
    Path sample = Path.of(words[0]);
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = sample.relativize(file).toAbsolutePath();
        Files.createDirectories(copy.resolveSibling(""));
        Files.write(copy, Files.readAllBytes(file), StandardOpenOption.CREATE_NEW);
      }
    }
    for (Map.Entry<String, String> file : USUAL_FILES.entrySet()) {
      Files.writeString(Path.of(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
    }
    String work = words[1];
    List<String> ofFiles = List.of("-i", ".", "-o", "HTML", work + "/files", "-p", work);
    List<String> ofLibrary = List.of("--api", ".", "-o", "HTML", work + "/library");
    List<String> bare = List.of("-o", "HTML", work + "/bare");
    for (List<String> command : List.of(ofFiles, ofFiles, ofLibrary, bare, List.of("check"))) {
      Main.run(command, Terminal.ofProcess(), Map.of("XDG_CACHE_HOME", work + "/cache"));
    }
  }
}
