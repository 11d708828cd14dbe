package dev.plaindoc.example.embedding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingTest {
  private final Embedding embedding = new Embedding();
  private final ParsedProject parsed =
      embedding.parse(
          "Till.java",
          """
          package shop;
          class Till {
            /** Opens the drawer. It may stick. */
            void open() {}
            /** Forces the drawer. */
            void open(int force) {}
            /** Kicks it. */
            @Deprecated void kick() {}
          }
          """);

  @Test
  void parsesAString() {
    assertThat(parsed.files().get(0).topics())
        .filteredOn(Topic::isDeclared)
        .extracting(Topic::title)
        .containsExactly("Till", "open", "open", "kick");
  }

  @Test
  void findsTheOverloadThatANameMeans() {
    assertThat(embedding.describe(parsed, "Till.open(int)")).contains("Forces the drawer.");
    assertThat(embedding.describe(parsed, "Till.shut")).isEmpty();
  }

  @Test
  void buildsInMemoryWhatTheFilterLeaves() throws IOException {
    assertThat(embedding.render(parsed)).contains("Kicks it.");
    assertThat(embedding.render(embedding.withoutDeprecated(parsed)))
        .contains("Opens the drawer.")
        .doesNotContain("Kicks it.");
  }

  @Test
  void hoversOverALinkInUnsavedText(@TempDir Path folder) {
    Workspace workspace = Plaindoc.create().open(Project.builder().input(folder).build());
    String text =
        "package shop;\n/** See {@link #open}. */\nclass Till {\n/** Opens a {@link Till}. */ void open() {} }";
    assertThat(embedding.hover(workspace, folder.resolve("Till.java"), text, 2, 18))
        .contains("```java\nvoid open()\n```\n\nOpens a [`Till`](doc:Java:shop:Till).");
  }
}
