package dev.plaindoc.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a site and runs the tests in {@code src/test/browser} on it. */
class BrowserTest {
  private static BuiltSite site;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    require(onPath("node").isPresent(), "Node.js is not on the PATH");
    require(
        Files.isDirectory(Path.of("node_modules/puppeteer-core")), "run `npm ci` in builders/html");
    site = new BuiltSite(folder).shop();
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
    site.source("click/core.py", "class Option:\n    'A flag.'\n");
    site.source("click/decorators.py", "def option():\n    'Adds a flag.'\n");
    site.source(
        "Parser.java",
        "package org.example.very.deep.markup.parsers;\nclass Parser { void parse(String uri) {} void parse(File f, int mode) {} void parse(File f) {} }");
    site.source(
        "Busy.java",
        "/** Does it all. */\nclass Busy implements A, B, C, D, E, F, G, H, I, J, K, L, M, N {}\n");
    String columns = "| a_very_long_column_name".repeat(8) + " |\n";
    site.source(
        "wide.md",
        "# Wide\n\n"
            + columns
            + "|---".repeat(8)
            + "|\n"
            + columns
            + "\nSo $`"
            + "x + ".repeat(30)
            + "y`$ and $`\\frac{a}{b}`$.\n");
    site.source(
        "Long.java",
        "/** Long. */\nclass Long {\n"
            + IntStream.range(0, 80)
                .mapToObj(i -> "  int field" + i + ";\n")
                .collect(Collectors.joining())
            + "}\n");
    site.source(
        "huge.h",
        IntStream.range(0, 9_000)
            .mapToObj("#define QQ_A_RATHER_LONG_NAME_OF_A_REGISTER_%d 1\n"::formatted)
            .collect(Collectors.joining()));
    site.source(
        "paper.md",
        "# Paper\n\n<details><summary>More</summary>\n\nFolded.\n\n</details>\n\n```math\n"
            + "x + ".repeat(50)
            + "y\n```\n");
    site.source("wrap.c", "int a = " + "1 + ".repeat(50) + "1;\n\nint last;\n");
    site.settings = project -> project.sourceView(true);
    site.config("Menu.txt", menu.toString()).build();
    version("1.0", "a/Pot.java", "class Pot { void pour() {} void lid() {} }");
    version("2.0", "b/Pot.java", "class Pot { void fill() {} void pour(int cups) {} }");
    library();
    Path hub = site.output.resolve("all");
    Plaindoc.create()
        .run(Project.builder().option("HTML.versions", "1.0 *2.0").output("HTML", hub).build());
  }

  private static void library() throws IOException {
    String pot =
        """
        package tea.brew;
        import java.util.*;
        /** A pot. */
        public class Pot extends Vessel implements Cloneable {
          public Pot(int size) {}
          public void pour() {}
          /** Pours. It is best done slowly, from a height, and not after too long a wait, or the tannins turn bitter. */
          public void pour(int cups) {}
          /** @deprecated Use {@link #pour(int)}. */ public void pour(int[] cups) {}
          public void pour(List<String> names) {}
          public void pour(byte b[]) {}
          public void pour(java.awt.List names) {}
          public void pour(int cups, String... extras) {}
          public void blend(Map<String, Leaf> leaves, int minutes) {}
          public List<Leaf> leaves(String kind) {}
        }""";
    Project.Builder project =
        Project.builder()
            .apiOnly(true)
            .source("tea/Thing.java", "package tea; public interface Thing { void weigh(); }")
            .source("tea/Ware.java", "package tea; public interface Ware extends Thing {}")
            .source(
                "tea/brew/Vessel.java",
                "package tea.brew; abstract class Vessel implements tea.Ware { public void rinse() {} }")
            .source("tea/brew/Cup.java", "package tea.brew; public class Cup extends Vessel {}")
            .source("tea/brew/Pot.java", pot)
            .source(
                "kit/__init__.py",
                "from ._tool import Tool, Tool as Old\n__all__ = ['Tool', 'Old']\n")
            .source("kit/_tool.py", "class Tool:\n    def run(self): pass\n")
            .source(
                "src/lib.rs",
                "#[doc(alias = \"slurp\")] pub fn read_all(path: &str) -> Vec<u8> {}"
                    + " pub struct Tin; impl Tin { pub fn seal(&self) {} }");
    Path old = Files.writeString(site.output.resolve("old.txt"), "classes/Pot.html\n");
    Plaindoc.create()
        .run(project.oldSite(old).output("HTML", site.output.resolve("library")).build());
  }

  private static void version(String name, String path, String code) {
    Project.Builder project = Project.builder().source(path, code).option("HTML.version", name);
    Plaindoc.create().run(project.output("HTML", site.output.resolve("all/" + name)).build());
  }

  @Test
  void worksInChromium(@TempDir Path folder) throws Exception {
    Path chromium = browser("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
    run("all.js", "CHROMIUM", chromium, folder);
    run("every-browser.js", "CHROMIUM", chromium, folder);
  }

  @Test
  void worksInFirefox(@TempDir Path folder) throws Exception {
    run("every-browser.js", "FIREFOX", browser("FIREFOX", "firefox-esr", "firefox"), folder);
  }

  private static Path browser(String variable, String... programs) {
    Optional<Path> found =
        Optional.ofNullable(System.getenv(variable)).map(Path::of).or(() -> onPath(programs));
    require(found.isPresent(), programs[0] + " is neither on the PATH nor named by " + variable);
    return found.orElseThrow();
  }

  private static void run(String script, String variable, Path browser, Path folder)
      throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder tests =
        new ProcessBuilder("node", "--test-reporter=spec", "src/test/browser/" + script);
    tests.environment().keySet().removeAll(List.of("CHROMIUM", "FIREFOX"));
    tests.environment().put("SITE", site.output.toString());
    tests.environment().put(variable, browser.toString());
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
