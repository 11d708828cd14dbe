package dev.plaindoc.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a site and runs the tests in {@code src/test/browser} on it. */
class BrowserTest {
  @Test
  void worksInChromium(@TempDir Path folder) throws Exception {
    Optional<Path> chromium =
        Optional.ofNullable(System.getenv("CHROMIUM"))
            .map(Path::of)
            .or(() -> onPath("chromium", "chromium-browser", "google-chrome"));
    Optional<Path> node = onPath("node");
    require(chromium.isPresent(), "no Chromium is on the PATH or named by CHROMIUM");
    require(node.isPresent(), "Node.js is not on the PATH");
    require(
        Files.isDirectory(Path.of("node_modules/playwright-core")),
        "run `npm ci` in builders/html");

    BuiltSite site = new BuiltSite(folder).shop();
    site.source("Pair.java", "class Pair { int left; }\nclass Other { int right; }\n");
    StringBuilder menu = new StringBuilder();
    for (String group : List.of("a", "b")) {
      menu.append("Group: Parts ").append(group).append(" {\n");
      for (int i = 100; i < 310; i++) {
        site.source("parts/" + group + "/" + group + i + ".txt", "Title: " + group + i + "\n");
        menu.append("File: %1$s%2$d (parts/%1$s/%1$s%2$d.txt)\n".formatted(group, i));
      }
      menu.append("}\n");
    }
    site.settings = project -> project.sourceView(true);
    site.config("Menu.txt", menu.toString()).build();

    Path log = folder.resolve("log");
    ProcessBuilder tests =
        new ProcessBuilder(
            node.get().toString(), "--test-reporter=spec", "src/test/browser/all.js");
    tests.environment().put("SITE", site.output.toString());
    tests.environment().put("CHROMIUM", chromium.get().toString());
    int status = tests.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    assertThat(status).as(Files.readString(log)).isZero();
  }

  private static void require(boolean met, String otherwise) {
    if (!met) {
      System.err.println("Skipping the browser tests: " + otherwise);
    }
    assumeTrue(met, otherwise);
  }

  private static Optional<Path> onPath(String... programs) {
    return Stream.of(programs)
        .flatMap(
            program ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> Path.of(folder, program)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
