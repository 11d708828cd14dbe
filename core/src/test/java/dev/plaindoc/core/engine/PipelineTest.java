package dev.plaindoc.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All three phases, with a toy language and a builder that tells which pages it was asked for. */
class PipelineTest {
  private static final String TILL =
      "/** A till. */ type Till;\n/** Opens. Gently. */ fn open();\n";

  @TempDir Path root;
  private final List<String> built = new ArrayList<>();
  private final Plaindoc engine = Plaindoc.builder().outputBuilder(new Lines()).build();

  private final class Lines implements OutputBuilder {
    @Override
    public String format() {
      return "Lines";
    }

    @Override
    public Build begin(BuildContext context) {
      return new Build() {
        @Override
        public void page(Page page) throws IOException {
          built.add(page.path());
          StringBuilder lines = new StringBuilder();
          for (ResolvedTopic topic : page.topics()) {
            lines.append(topic.title()).append(": ").append(Markup.plainText(topic.body()));
            lines.append(' ').append(Docs.links(topic)).append(topic.children()).append('\n');
          }
          context.write(page.path() + ".lines", lines.toString());
        }
      };
    }
  }

  /** Writes a source, builds, and returns the pages that the builder was asked for. */
  private List<String> after(String path, String text) {
    Docs.write(root, "src/" + path, text);
    built.clear();
    Project project =
        Project.builder()
            .input(root.resolve("src"))
            .autoGroups(false)
            .output("Lines", root.resolve("out"))
            .cacheFolder(root.resolve("cache"))
            .build();
    assertThat(engine.run(project).diagnostics()).isEmpty();
    return built;
  }

  private String page(String path) throws IOException {
    return Files.readString(root.resolve("out/" + path + ".lines"));
  }

  @BeforeEach
  void buildOnce() {
    Docs.write(root, "src/scale.toy", "/** Weighs. */ type Scale;");
    Docs.write(root, "src/shop.toy", "/** Calls <Till.open> and <Till.close>. */ type Shop;");
    assertThat(after("till.toy", TILL)).containsExactly("scale.toy", "shop.toy", "till.toy");
  }

  @Test
  void commentsMeetTheirDeclarationsAndLinksTheirTargets() throws IOException {
    assertThat(page("till.toy")).isEqualTo("Till: A till. [][]\nopen: Opens. Gently. [][]\n");
    assertThat(page("shop.toy"))
        .isEqualTo("Shop: Calls Till.open and <Till.close>. [till.toy#Till.open][]\n");
  }

  @Test
  void anEditedCommentRebuildsOnlyItsPage() {
    assertThat(after("till.toy", TILL.replace("Gently", "Slowly"))).containsExactly("till.toy");
  }

  @Test
  void aNewNameRebuildsThePageThatLookedForIt() throws IOException {
    assertThat(after("till.toy", TILL + "fn close();")).containsExactly("shop.toy", "till.toy");
    assertThat(page("shop.toy")).contains("[till.toy#Till.open, till.toy#Till.close]");
  }

  @Test
  void aNewChildRebuildsItsParent() throws IOException {
    assertThat(after("digital.toy", "type Digital : Scale;"))
        .containsExactly("digital.toy", "scale.toy");
    assertThat(page("scale.toy")).contains("[Class Digital]");
  }
}
