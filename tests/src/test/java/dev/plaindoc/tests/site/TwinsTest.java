package dev.plaindoc.tests.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwinsTest {
  @TempDir Path root;
  private Path site;

  @BeforeEach
  void sources() throws IOException {
    site = root.resolve("docs");
    Files.writeString(root.resolve("README.md"), "# Tea\n\nBrews tea.\n");
    Files.writeString(
        root.resolve("Pot.java"),
        """
        package tea;
        /** Ask <a href="mailto:help@example.com">help@example.com</a>. Fills a {@link Cup}. */
        public class Pot {}""");
    Files.writeString(root.resolve("Cup.java"), "package tea; /** A cup. */ public class Cup {}");
  }

  private BuildReport build(UnaryOperator<Project.Builder> settings) {
    Project.Builder project = Project.builder().input(root).apiOnly(true).output("HTML", site);
    BuildReport report = Plaindoc.create().run(settings.apply(project).build());
    assertThat(report.diagnostics()).isEmpty();
    return report;
  }

  @Test
  void eachPageHasATwinThatLinksToTwins() {
    build(project -> project);
    assertThat(site.resolve("tea/Pot.html")).content().contains("href=\"Pot.html.md\"");
    assertThat(site.resolve("tea/Pot.html.md"))
        .content()
        .contains("](Cup.html.md#class-description)", "](../index.html.md)", "help at example.com")
        .doesNotContain("<!--", "@example");
    assertThat(site.resolve("tea/package-summary.html.md")).content().contains("| A cup. |");
    assertThat(site.resolve("index.html.md")).content().contains("](index/General.html)");
    assertThat(site.resolve("llms.txt"))
        .content()
        .contains("> Brews tea.", "- [Cup](tea/Cup.html.md): A cup.")
        .doesNotContain("@example");
  }

  @Test
  void twinsCanBeLeftOut() {
    build(project -> project);
    build(project -> project.option("HTML.twins", "off"));
    assertThat(site.resolve("llms.txt")).doesNotExist();
    assertThat(site.resolve("tea/Pot.html.md")).doesNotExist();
    assertThat(site.resolve("tea/Pot.html")).content().doesNotContain(".md");
  }

  @Test
  void aMarkdownOutputInTheSameFolderKeepsItsOwnList() {
    build(project -> project.output("Markdown", site));
    assertThat(site.resolve("llms.txt")).content().contains("(tea/Cup.md)");
  }

  @Test
  void theTwinsOfACopiedSiteAreNoGuides() throws IOException {
    int pages = build(project -> project).pageCount();
    Path copy = Files.createDirectory(root.resolve("old"));
    for (String name : new String[] {"Pot.html", "Pot.html.md"}) {
      Files.copy(site.resolve("tea/" + name), copy.resolve(name));
    }
    assertThat(build(project -> project).pageCount()).isEqualTo(pages);
  }
}
