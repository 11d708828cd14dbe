package dev.plaindoc.tests.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.testing.Docs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a client of the packaged jars in a Java of its own, as a new user's program would be. */
class EmbeddingIT {
  private static final Path LIB = Path.of("../cli/target/dist/plaindoc/lib").toAbsolutePath();

  @TempDir static Path folder;

  @BeforeAll
  static void compileClient() throws Exception {
    Path module =
        Docs.write(
            folder, "client/module-info.java", "module client { requires dev.plaindoc.api; }");
    Path main =
        Docs.write(
            folder,
            "client/app/Main.java",
            """
            package app;
            import dev.plaindoc.api.Plaindoc;
            import java.nio.file.Path;
            public class Main {
              public static void main(String[] formats) {
                Plaindoc plaindoc = Plaindoc.create();
                var docs = plaindoc.resolve(plaindoc.parse(plaindoc.discover(Path.of("shop"))));
                for (String format : formats) {
                  var report = plaindoc.build(docs, format, Path.of("out", format));
                  System.out.println(format + " " + report.pageCount() + " " + report.diagnostics());
                }
                plaindoc.readApi(Path.of("shop"), "HEAD");
                plaindoc.edit(docs);
              }
            }
            """);
    String classes = folder.resolve("classes").toString();
    String[] options = {"-p", jars("none"), "-d", classes, module.toString(), main.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();

    Docs.write(folder, "shop/pyproject.toml", "[project]\nname = \"shop\"\n");
    Docs.write(folder, "shop/shop/__init__.py", "def open():\n    \"\"\"Opens.\"\"\"\n");
    Docs.write(folder, "shop/.gitignore", "*.toml.bak\n");
    try (Git git = Git.init().setDirectory(folder.resolve("shop").toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit().setMessage("Add").setSign(false).call();
      // Packs are read by other code than loose objects are.
      git.getRepository().getConfig().setBoolean("pack", null, "buildBitmaps", false);
      git.gc().call();
    }
  }

  private static String jars(String leftOut) throws IOException {
    try (Stream<Path> files = Files.list(LIB)) {
      return files
          .filter(file -> file.toString().endsWith(".jar"))
          .filter(
              file ->
                  !file.getFileName()
                      .toString()
                      .matches("(plaindoc-cli|slf4j-nop|" + leftOut + ")\\.jar"))
          .map(Path::toString)
          .collect(Collectors.joining(File.pathSeparator));
    }
  }

  private static String run(String... words) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(words));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  @Test
  void everyFormatWorksOnTheModulePathAndPrintsNothing() throws Exception {
    List<String> formats = List.of("HTML", "JSON", "Markdown", "MediaWiki", "MoinMoin", "PDF");
    List<String> words =
        new ArrayList<>(
            List.of("-p", "classes" + File.pathSeparator + jars("none"), "-m", "client/app.Main"));
    words.addAll(formats);
    assertThat(run(words.toArray(String[]::new)).lines())
        .containsExactlyElementsOf(formats.stream().map(format -> format + " 1 []").toList());
  }

  @Test
  void whatIsOptionalSaysWhatToAdd() throws Exception {
    String single =
        jars(
            "plaindoc-text|plaindoc-pdf|java-diff-utils|pdfbox.*|fontbox|jasper.*|commons-logging");
    assertThat(run("-cp", "classes" + File.pathSeparator + single, "app.Main", "HTML"))
        .startsWith("HTML 1 []")
        .contains("no editor: add dev.plaindoc:plaindoc-text");
  }

  private static String withAntlr(String version) throws Exception {
    Path runtime = Path.of("target/antlr/antlr4-runtime-" + version + ".jar").toAbsolutePath();
    assertThat(runtime).exists();
    return run(
        "-cp",
        String.join(File.pathSeparator, "classes", runtime.toString(), jars("antlr4-runtime")),
        "app.Main",
        "JSON");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.10", "4.13.2"})
  void bothEndsOfTheRangeOfAntlrWork(String version) throws Exception {
    assertThat(withAntlr(version)).contains("JSON 1 []").doesNotContain("Exception");
  }

  @Test
  void anOlderAntlrFailsAtOnceAndIsNamed() throws Exception {
    assertThat(withAntlr("4.9.3"))
        .contains("ConfigException", "4.10 or later", "the program has 4.9.3")
        .doesNotContain("JSON 1");
  }
}
