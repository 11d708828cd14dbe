package dev.plaindoc.tests.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run leaves out is reported, and what it keeps for other machines works there. */
class NoSilenceTest {
  @TempDir Path root;

  @Test
  void aLibraryWithOnlyGuidesSaysThatNothingWasFound() {
    Docs.write(root, "pyproject.toml", "[project]\nname = \"kit\"\n");
    Docs.write(root, "docs/start.md", "# Start\n");
    assertThat(Docs.ENGINE.check(Docs.of(Docs.ENGINE.discover(root))).diagnostics())
        .filteredOn(problem -> problem.code().equals("nothing-found"))
        .singleElement()
        .asString()
        .contains(root.toString(), "plaindoc --api SOURCE");
    assertThat(Docs.of(Project.builder().input(root.resolve("docs")).build()).diagnostics())
        .isEmpty();
  }

  @Test
  void anExportBehindTooManyReexportsIsReported() {
    Project.Builder project = Project.builder().apiOnly(true);
    project.source("package.json", "{\"name\": \"kit\", \"main\": \"m0.js\"}");
    project.source("m201.js", "export function target() {}");
    for (int i = 0; i <= 200; i++) {
      project.source("m" + i + ".js", "export { target } from './m" + (i + 1) + ".js';");
    }
    assertThat(Docs.of(project.build()).diagnostics())
        .extracting(Diagnostic::toString)
        .contains(
            "m0.js: warning: the export target is left out, since it passes through over 200 re-exports");
  }

  @Test
  void anUmbrellaGivesEachHeaderTheMacrosOfTheOthersAndFollowsThem() {
    StringBuilder all = new StringBuilder("#include \"make.h\"\n");
    for (int i = 0; i < 70; i++) {
      all.append("#include \"h").append(i).append(".h\"\n");
      Docs.write(
          root,
          "h" + i + ".h",
          "#ifndef H%1$d\n#define H%1$d\n#include \"all.h\"\n#ifndef OWN%1$d\n#define OWN%1$d 1\nMAKE(%1$d)\n#endif\n#endif\n"
              .formatted(i));
    }
    Docs.write(root, "all.h", all.toString());
    Docs.write(root, "make.h", "#define MAKE(n) int old##n(void);\n");
    Project project = Project.builder().input(root).cacheFolder(root.resolve(".cache")).build();
    assertThat(Docs.outline(Docs.ENGINE.open(project).documentation()))
        .contains("Function old0", "Function old69");
    Docs.write(root, "make.h", "#define MAKE(n) int fresh##n(void);\n");
    assertThat(Docs.outline(Docs.ENGINE.open(project).documentation()))
        .contains("Function fresh0", "Function fresh69");
  }

  private Workspace openTwoInputs(Path top, String first, String second) {
    return Docs.ENGINE.open(
        Project.builder()
            .input(top.resolve(first))
            .input(top.resolve(second))
            .projectFolder(top.resolve("project"))
            .output("JSON", top.resolve("out"))
            .build());
  }

  @Test
  void aMenuOfSeveralInputsHoldsNoAbsolutePathAndSurvivesAMove() throws IOException {
    Docs.write(root, "here/one/a.c", "/* Function: a\n   Adds. */\n");
    Docs.write(root, "here/two/a.c", "/* Function: b\n   Bends. */\n");
    openTwoInputs(root.resolve("here"), "one", "two").update();
    Path menu = root.resolve("here/project/Menu.txt");
    String edited = Files.readString(menu).replace("File: b  (", "File: Mine  (");
    assertThat(edited).contains("../two/a.c", "Mine").doesNotContain(root.toString());
    Files.writeString(menu, edited);

    Path there = Files.move(root.resolve("here"), root.resolve("there"));
    Workspace workspace = openTwoInputs(there, "two", "one");
    workspace.update();
    Documentation docs = workspace.documentation();
    assertThat(Docs.topic(docs, "b").page().address()).isEqualTo("files2/a-c");
    assertThat(Files.readAllLines(there.resolve("project/Menu.txt")))
        .filteredOn(line -> line.contains("Mine"))
        .extracting(String::strip)
        .isEqualTo(List.of("File: Mine  (no auto-title, ../two/a.c)"));
  }
}
