package dev.plaindoc.tests.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No build destroys bytes that it did not write. */
class OverwriteTest {
  private static final String SOURCE =
      "// Function: open\n// Opens it. Mind the drawer.\nvoid open();\n";

  @TempDir Path root;
  private String format = "Markdown";

  @BeforeEach
  void writeSources() {
    Docs.write(root, "src/a.c", SOURCE);
    Docs.write(root, "src/b.c", "// Function: close\n// Closes it.\nvoid close();\n");
  }

  private Project.Builder project() {
    return Project.builder()
        .input(root.resolve("src"))
        .projectFolder(root.resolve("p"))
        .output(format, root.resolve("out"));
  }

  private List<String> build() {
    return build(project());
  }

  private List<String> build(Project.Builder project) {
    return Docs.ENGINE.run(project.build()).diagnostics().stream()
        .map(found -> found.toString().replace(root.toString(), "").replace('\\', '/'))
        .toList();
  }

  private List<Proposal> importPages() throws IOException {
    return Docs.ENGINE
        .edit(Docs.of(project().build()))
        .importPages(
            format,
            root.resolve("out"),
            problem -> assertThat(problem.code()).isEqualTo("not-importable"));
  }

  private Path change(String path, String old, String text) throws IOException {
    Path file = root.resolve(path);
    return Files.writeString(file, Files.readString(file).replace(old, text));
  }

  @ParameterizedTest
  @CsvSource({
    "Markdown, README.md",
    "Markdown, index/General.md",
    "Markdown, files/a-c.md",
    "Markdown, llms.txt",
    "MediaWiki, Main_Page.wiki",
    "MoinMoin, FrontPage.moin"
  })
  void aPageThatWasReplacedStays(String format, String path) throws IOException {
    this.format = format;
    build();
    Path page = Docs.write(root, "out/" + path, "All mine.");
    for (int run = 0; run < 2; run++) {
      assertThat(build())
          .containsExactly(
              "/out/"
                  + path
                  + ": warning: not rebuilt, since it was changed after the last build: move or delete it");
    }
    assertThat(page).hasContent("All mine.");
    Files.delete(page);
    assertThat(build()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"HTML, index.html", "PDF, documentation.pdf", "JSON, model.json"})
  void aStrangersFileIsCopiedBeforeItIsReplaced(String format, String path) throws IOException {
    this.format = format;
    Path file = Docs.write(root, "out/" + path, "First.");
    assertThat(build())
        .containsExactly(
            "/out/"
                + path
                + ": warning: replaced, though no build is known to have written it; a copy is kept as /out/.plaindoc-kept/"
                + path);
    change("src/a.c", "Opens", "Unlocks");
    assertThat(build()).isEmpty();
    Files.writeString(file, "Second.");
    assertThat(build()).singleElement().asString().endsWith("/out/.plaindoc-kept-2/" + path);
    assertThat(root.resolve("out/.plaindoc-kept/" + path)).hasContent("First.");
    assertThat(root.resolve("out/.plaindoc-kept-2/" + path)).hasContent("Second.");
    assertThat(file).content(ISO_8859_1).doesNotContain("Second.");
  }

  @Test
  void aChangedFileIsCopiedBeforeItIsDeleted() throws IOException {
    format = "HTML";
    build();
    Docs.write(root, "out/files/a-c.html", "Mine.");
    Files.delete(root.resolve("src/a.c"));
    assertThat(build())
        .singleElement()
        .asString()
        .startsWith("/out/files/a-c.html: warning: deleted, though");
    assertThat(root.resolve("out/.plaindoc-kept/files/a-c.html")).hasContent("Mine.");
  }

  @Test
  void notesBesideAnImportedEditAreCopied() throws IOException {
    build();
    Path page = change("out/files/a-c.md", "drawer", "lid");
    String withNotes = Files.readString(page) + "\nMy notes.\n";
    Files.writeString(page, withNotes);
    importPages().get(0).accept();
    assertThat(build()).singleElement().asString().endsWith("/out/.plaindoc-kept/files/a-c.md");
    assertThat(root.resolve("out/.plaindoc-kept/files/a-c.md")).hasContent(withNotes);
    assertThat(page).content().contains("lid").doesNotContain("My notes");
  }

  @Test
  void anEditedPageOutlivesItsSource() throws IOException {
    build();
    Path page = change("out/files/a-c.md", "drawer", "lid");
    Files.delete(root.resolve("src/a.c"));
    assertThat(build()).singleElement().asString().contains("not deleted with its source");
    List<Diagnostic> problems = new ArrayList<>();
    Docs.ENGINE
        .edit(Docs.of(project().build()))
        .importPages(format, root.resolve("out"), problems::add);
    assertThat(problems).singleElement().asString().contains("the source no longer has open");
    build();
    assertThat(page).content().contains("lid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "py"})
  void editsFollowARenamedSource(String ending) throws IOException {
    String source =
        ending.equals("c") ? SOURCE : "def open():\n    \"\"\"Opens it. Mind the drawer.\"\"\"\n";
    Files.delete(root.resolve("src/a.c"));
    Path old = Docs.write(root, "src/a." + ending, source);
    build();
    Path page = change("out/files/a-" + ending + ".md", "drawer", "lid");
    Path renamed = Files.move(old, root.resolve("src/till." + ending));
    assertThat(build()).singleElement().asString().contains("import them");
    importPages().get(0).accept();
    assertThat(renamed).hasContent(source.replace("drawer", "lid"));
    assertThat(build()).allMatch(warning -> warning.contains("a copy is kept"));
    assertThat(page).doesNotExist();
  }

  @Test
  void aSiteOfNaturalDocsIsTakenOverWithoutAWord() {
    format = "HTML";
    Docs.write(
        root,
        "src/site/index.html",
        "<html><head><meta http-equiv=\"Refresh\" CONTENT=\"0; URL=files/a-c.html\"></head></html>");
    Docs.write(
        root,
        "src/site/files/a-c.html",
        "<html><!--  Generated by Natural Docs, version 1.51 --></html>");
    for (String path :
        List.of("javascript/main.js", "javascript/searchdata.js", "styles/main.css")) {
      Docs.write(root, "src/site/" + path, "function old() {}");
    }
    Project.Builder project = project().outputs(List.of()).output(format, root.resolve("src/site"));
    for (int run = 0; run < 2; run++) {
      assertThat(build(project)).isEmpty();
      assertThat(paths(project)).containsExactly("a.c", "b.c");
    }
    assertThat(root.resolve("src/site/.plaindoc-kept")).doesNotExist();
    assertThat(root.resolve("src/site/files/a-c.html")).content().contains("Mind the drawer");
  }

  private static List<String> paths(Project.Builder project) {
    return Docs.of(project.build()).pages().stream().map(Page::path).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"HTML", "Markdown"})
  void sourcesInsideAnOutputAreReadAndItsPagesAreNot(String format) throws IOException {
    Docs.write(root, "src/docs/guide.md", "# Guide\n\nRead me.\n");
    Docs.write(root, "src/docs/files/demo.js", "/** Shows off. */\nfunction demo() {}\n");
    Project.Builder project = project().outputs(List.of()).output(format, root.resolve("src/docs"));
    assertThat(build(project)).isEmpty();
    List<String> sources = List.of("a.c", "b.c", "docs/files/demo.js", "docs/guide.md");
    assertThat(paths(project)).isEqualTo(sources);
    assertThat(paths(project())).isEqualTo(sources);
    Files.delete(root.resolve("src/docs/.plaindoc-" + format.toLowerCase(Locale.ROOT) + ".files"));
    assertThat(paths(project))
        .contains("docs/guide.md")
        .noneMatch(path -> path.matches("docs/.*/.*"));
  }

  @Test
  void anInputInsideTheOutputKeepsItsFilesAndGainsNoPages() throws IOException {
    Docs.write(root, "out/files/a.txt", "Title: A\n\n(see p.png)\n");
    Path picture = Docs.write(root, "out/files/p.png", "picture");
    Project.Builder project = project().inputs(List.of()).input(root.resolve("out/files"));
    assertThat(build(project)).isEmpty();
    assertThat(paths(project)).containsExactly("a.txt");
    Docs.write(root, "out/files/a.txt", "Title: A\n\nNo picture.\n");
    assertThat(build(project)).isEmpty();
    assertThat(picture).hasContent("picture");
  }

  @Test
  void aHomePageInsideTheOutputStaysAsItIs() {
    format = "HTML";
    Path home = Docs.write(root, "out/index.html", "<body>Welcome</body>");
    for (int run = 0; run < 2; run++) {
      assertThat(build(project().site(Site.builder().homePage(home).build())))
          .containsExactly(
              "/out/index.html: warning: not replaced, since the build reads it: move it out of the output folder");
    }
    assertThat(home).hasContent("<body>Welcome</body>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.c", "A.c"})
  void removingOneOfTwoNamesThatDifferInCaseLeavesWhatACleanBuildGives(String gone)
      throws IOException {
    format = "HTML";
    Docs.write(root, "src/A.c", "// Function: zap\n// Zaps.\n");
    assumeTrue(
        Files.readString(root.resolve("src/a.c")).equals(SOURCE), "the file system ignores case");
    build();
    Files.delete(root.resolve("src/" + gone));
    assertThat(build()).isEmpty();
    Docs.ENGINE.build(
        Docs.of(Project.builder().input(root.resolve("src")).build()),
        format,
        root.resolve("clean"));
    assertThat(Docs.contents(root.resolve("out"))).isEqualTo(Docs.contents(root.resolve("clean")));
  }
}
