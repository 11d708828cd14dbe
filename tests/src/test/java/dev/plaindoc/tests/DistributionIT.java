package dev.plaindoc.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
}
