package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code serve --edit}, and on it {@code editing.js} of the site's browser tests. */
class EditingInBrowserTest {
  private static final Path SITE_MODULE = Path.of("../builders/html");

  @Test
  @Timeout(300)
  void editsCommentsInChromium(@TempDir Path folder) throws Exception {
    Optional<Path> chromium =
        Optional.ofNullable(System.getenv("CHROMIUM")).map(Path::of).or(() -> onPath("chromium"));
    boolean possible =
        chromium.isPresent()
            && onPath("node").isPresent()
            && Files.isDirectory(SITE_MODULE.resolve("node_modules/playwright-core"));
    String needs =
        "Skipping the editing test: it needs Chromium, Node.js and `npm ci` in builders/html";
    if (!possible) {
      System.err.println(needs);
    }
    assumeTrue(possible, needs);

    Path source = Files.createDirectory(folder.resolve("src")).resolve("Till.java");
    Files.writeString(
        source,
        """
        /** Keeps the monee. */
        public class Till {
          /** Opens the drawr. */
          public void open() {}

          public void close() {}
        }
        """);
    Files.writeString(
        source.resolveSibling("README.md"), "# Shop\r\n\r\nSells thngs.  \r\nCheap.\r\n");
    String project = " -i ~/src -p ~/project";
    Run.of(folder, "-o Markdown ~/wiki" + project);
    Path page = folder.resolve("wiki/files/Till-java.md");
    Files.writeString(page, Files.readString(page).replace("monee", "money"));
    assertThat(Run.of(folder, "import" + project + " Markdown ~/wiki").out())
        .contains("1 proposal;");

    try (Run serve = Run.start(folder, "serve --edit --port 0 -o HTML ~/site" + project)) {
      Path log = folder.resolve("log");
      ProcessBuilder tests =
          new ProcessBuilder(
              "node",
              "--test-reporter=spec",
              SITE_MODULE.resolve("src/test/browser/editing.js").toString());
      tests.environment().put("ADDRESS", serve.address());
      tests.environment().put("SOURCE", source.toString());
      tests.environment().put("CHROMIUM", chromium.get().toString());
      int status = tests.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
      assertThat(status).as(Files.readString(log)).isZero();
    }
  }

  private static Optional<Path> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
