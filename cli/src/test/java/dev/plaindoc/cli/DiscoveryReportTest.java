package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryReportTest {
  private static final Plaindoc ENGINE = Plaindoc.create();

  @TempDir Path root;
  @TempDir Path settings;

  private Project discover() throws IOException {
    Map<String, String> files =
        Map.of(
            "CMakeLists.txt", "project(kiln VERSION 1.2)",
            "include/kiln/oven.h",
                "namespace kiln { void fire(); namespace detail { void sweep(); } }",
            "include/kiln/bundled/zip.h", "void zip();",
            "site/package.json", "{\"private\": true}",
            "site/index.js", "export function show() {}");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(root.resolve(file.getKey()).getParent());
      Files.writeString(root.resolve(file.getKey()), file.getValue());
    }
    return ENGINE.discover(root);
  }

  @Test
  void theSummarySaysWhatIsChosenAndWhatIsLeftOut() throws IOException {
    assertThat(DiscoveryReport.summary(discover()))
        .startsWith(
            "Documenting kiln 1.2 from " + root + ".",
            "Left out (private): " + root.resolve("site") + ".");
  }

  @Test
  void theExplanationIsAProjectFileThatMakesTheSameChoice() throws IOException {
    String text = DiscoveryReport.explanation(discover(), List.of(root + "/site/index.js"));
    assertThat(text.lines().findFirst().orElseThrow()).endsWith("package.json (private).");
    Files.writeString(settings.resolve("Project.txt"), text);
    Project loaded = ENGINE.load(settings);
    assertThat(loaded.site().subtitle()).contains("1.2");
    assertThat(ENGINE.resolve(ENGINE.parse(loaded)).pages())
        .flatExtracting(Page::topics)
        .extracting(Topic::title)
        .contains("fire")
        .doesNotContain("sweep", "zip", "show");
  }

  @Test
  void aHeaderWithNoBuildFileKeepsItsOrdinaryComments() throws IOException {
    Files.writeString(root.resolve("oven.h"), "// Lights it.\nvoid fire(void);\n");
    Project project = ENGINE.discover(root);

    assertThat(DiscoveryReport.summary(project))
        .contains("Ordinary comments at declarations count as their documentation.")
        .noneMatch(line -> line.startsWith("Left out"));
    assertThat(ENGINE.resolve(ENGINE.parse(project)).find("fire").orElseThrow().summary())
        .hasToString("[Lights it.]");
  }
}
