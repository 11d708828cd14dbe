package dev.plaindoc.text.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkdownBuilderTest {
  @TempDir static Path folder;
  private static Path output;

  @BeforeAll
  static void build() throws IOException {
    Path sources = Files.createDirectories(folder.resolve("sources/sub")).getParent();
    Files.writeString(
        sources.resolve("till.lua"),
        """
        -- Class: Till
        -- Takes *money*. See <Shelf.operator()>.

        -- Function: open
        -- Opens the drawer.
        --
        -- Parameters:
        --   force - How hard.
        function open(force)
        end
        """);
    Files.writeString(
        sources.resolve("sub/shelf.txt"),
        "Class: Shelf\nHolds goods for the <Till>.\n\n(see plan.png)\n\nFunction: operator()\nCalls.\n");
    Files.writeString(sources.resolve("sub/plan.png"), "pixels");
    output = folder.resolve("out");
    Site site = Site.builder().title("Shop").subtitle("Open all hours").build();
    Plaindoc.create()
        .run(
            Project.builder()
                .input(sources)
                .site(site)
                .autoGroups(false)
                .output("markdown", output)
                .build());
  }

  @Test
  void keepsEachCommentInADelimitedRun() throws IOException {
    assertThat(
            Files.readString(output.resolve("files/till-lua.md"))
                .replaceAll("(topic \\S+|end)( [0-9a-z]+)+", "$1"))
        .isEqualTo(
            """
        [Shop](../README.md) / till.lua

        # <a name="Till"></a>Till

        <!-- topic Till -->

        Takes **money**. See [Shelf.operator()](sub/shelf-txt.md#Shelf.operator).

        <!-- end -->

        ## <a name="Till.open"></a>open

        ```lua
        function open(force)
        ```

        <!-- topic Till.open -->

        Opens the drawer.

        ### Parameters

        - **force** — How hard.

        <!-- end -->
        """);
  }

  @Test
  void listsThePagesForLanguageModels() {
    assertThat(output.resolve("llms.txt"))
        .content(UTF_8)
        .startsWith("# Shop\n\n> Open all hours\n\n## ")
        .contains(
            "- [Till](files/till-lua.md): Takes money.\n",
            "- [Shelf](files/sub/shelf-txt.md): Holds goods for the Till.\n");
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    int links = 0;
    try (Stream<Path> files = Files.walk(output)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".md")).toList()) {
        for (Element link :
            MarkdownBlockWriterTest.render(Files.readString(file)).select("[href], [src]")) {
          java.net.URI target = java.net.URI.create(link.attr("href") + link.attr("src"));
          Path found = target.getPath().isEmpty() ? file : file.resolveSibling(target.getPath());
          assertThat(found).exists();
          if (target.getFragment() != null) {
            assertThat(
                    MarkdownBlockWriterTest.render(Files.readString(found))
                        .select("a")
                        .eachAttr("name"))
                .contains(target.getFragment());
          }
          links++;
        }
      }
    }
    assertThat(links).isGreaterThan(15);
    assertThat(output.resolve("files/sub/plan.png")).hasContent("pixels");
  }
}
