package dev.plaindoc.tests.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.transport.URIish;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged launcher. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path HOME = ROOT.resolve("cli/target/dist/plaindoc");

  @TempDir Path work;

  private void run(String... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(HOME.resolve("bin/plaindoc").toString()));
    command.addAll(List.of(words));
    Process process =
        new ProcessBuilder(command).directory(ROOT.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }

  @Test
  void documentsItsOwnRepositoryWithoutAWarning() throws IOException, InterruptedException {
    Path site = work.resolve("site");
    run("--strict", "-o", "HTML", site.toString(), "-w", work.toString());
    run("check");
    String engine = "dev.plaindoc.api/dev/plaindoc/api/Plaindoc.html";
    assertThat(site.resolve(engine)).content().contains("resolve");
    assertThat(site.resolve("files/docs/embedding-md.html")).content().contains(engine);
  }

  @Test
  void documentsTheSampleWithoutAWarning() throws IOException, InterruptedException {
    String sample = HOME.resolve("sample").toString();
    Path site = work.resolve("site");
    run("--api", sample, "--strict", "-o", "HTML", site.toString(), "-w", work.toString());
    run("check", "--api", sample, "--min-coverage", "100");
    assertThat(site.resolve("index.html"))
        .content()
        .contains("shop/Till.html", "api/labels/Label.html", "files/docs/first-sale-md.html");
  }

  @Test
  void aRunInACloneLeavesTheHomeFolderAlone() throws Exception {
    Path repository = work.resolve("shop");
    Docs.write(repository, "shop.h", "/** Pays. */\nvoid pay(void);\n");
    try (Git git = Git.init().setDirectory(repository.toFile()).call()) {
      git.remoteAdd().setName("origin").setUri(new URIish("https://github.com/a/shop")).call();
      git.add().addFilepattern(".").call();
      git.commit().setMessage("Open").setSign(false).call();
    }
    Path home = Files.createDirectory(work.resolve("home"));
    ProcessBuilder launcher = new ProcessBuilder(HOME.resolve("bin/plaindoc").toString(), "check");
    launcher.environment().put("XDG_CONFIG_HOME", home.toString());
    Process process = launcher.directory(repository.toFile()).redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("No problems");
    assertThat(home).isEmptyDirectory();
  }

  /** Windows is not at hand, so this only holds the two scripts to the same options. */
  @Test
  void bothLaunchersStartJavaAlike() throws IOException {
    Pattern shared =
        Pattern.compile(
            "-XX:(?:Tier|C1|Max|\\+Use(?!\\*))[\\w=]*|-Xmn\\w+|dev\\.plaindoc\\.cli\\.Main");
    List<String> options =
        shared
            .matcher(
                Files.readString(HOME.resolve("bin/plaindoc"))
                    .replaceAll("(?s)\\*\" --watch.*?;;", ""))
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(options).hasSizeGreaterThan(4);
    assertThat(HOME.resolve("bin/plaindoc.cmd")).content().contains(options).contains("%*\r\n");
  }

  @Test
  void aCollectorOrArchiveOfTheUsersReplacesOurs() throws IOException, InterruptedException {
    ProcessBuilder launcher =
        new ProcessBuilder(HOME.resolve("bin/plaindoc").toString(), "--version")
            .redirectErrorStream(true);
    launcher.environment().put("PLAINDOC_OPTS", "-XX:+UseG1GC -Xshare:off");
    assertThat(new String(launcher.start().getInputStream().readAllBytes(), UTF_8))
        .contains("Plaindoc 0.");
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
