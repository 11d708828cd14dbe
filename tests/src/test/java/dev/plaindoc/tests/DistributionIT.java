package dev.plaindoc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged launcher. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final Path HOME = Path.of("../cli/target/dist/plaindoc").toAbsolutePath();

  @TempDir Path work;

  private void run(String... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(HOME.resolve("bin/plaindoc").toString()));
    command.addAll(List.of(words));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  @Test
  void buildsItsOwnDocumentationWithoutAWarning() throws IOException, InterruptedException {
    run(
        "../docs/site",
        "--strict",
        "-o",
        "HTML",
        work.resolve("site").toString(),
        "-w",
        work.toString());
    run("check", "-p", "../docs/site", "-w", work.toString());
    assertThat(work.resolve("site/files/comments-md.html")).content().contains("Writing comments");
    assertThat(work.resolve("site/files2/Plaindoc-java.html")).content().contains("resolve");
  }

  @Test
  void namesEveryLibraryInItsNotices() throws IOException {
    try (Stream<Path> jars = Files.list(HOME.resolve("lib"))) {
      String[] names =
          jars.map(jar -> jar.getFileName().toString())
              .filter(name -> name.endsWith(".jar") && !name.startsWith("plaindoc"))
              .toArray(String[]::new);
      assertThat(HOME.resolve("THIRD-PARTY-NOTICES.txt")).content().contains(names);
    }
  }

  /** Runs the workflow's steps after the download, in a small repository. */
  @Test
  void theWorkflowChecksAndBuildsARepository() throws IOException, InterruptedException {
    assumeTrue(
        new ProcessBuilder("sh", "-c", "command -v unzip").start().waitFor() == 0,
        "the workflow needs unzip");
    Files.copy(Path.of("../cli/target/plaindoc.zip"), work.resolve("plaindoc.zip"));
    Docs.write(work, "repository/go.mod", "module example.org/mill\n");
    Docs.write(work, "repository/mill.go", "package mill\n\n// Grind grinds.\nfunc Grind() {}\n");
    for (String line : Files.readAllLines(Path.of("../examples/publishing/docs.yml"))) {
      if (line.contains("- run: ") && !line.contains("curl")) {
        ProcessBuilder step =
            new ProcessBuilder("sh", "-c", line.substring(line.indexOf(':') + 1))
                .redirectErrorStream(true);
        step.environment()
            .putAll(Map.of("RUNNER_TEMP", work.toString(), "XDG_CACHE_HOME", work.toString()));
        Process process = step.directory(work.resolve("repository").toFile()).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
      }
    }
    assertThat(work.resolve("site/api/example.org/mill/index.html"))
        .content()
        .contains("Grind grinds.");
  }
}
