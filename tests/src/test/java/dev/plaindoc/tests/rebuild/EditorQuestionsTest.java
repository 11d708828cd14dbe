package dev.plaindoc.tests.rebuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an editor asks of a workspace, and shows in a hover. */
class EditorQuestionsTest {
  private static final String TILL =
      "package shop;\npublic class Till {\n  /** Opens the {@link Drawer}. */\n  public void open() {\n  }\n}\n";

  @TempDir Path root;

  private Path till;
  private Workspace workspace;

  @BeforeEach
  void open() {
    till = Docs.write(root, "src/shop/Till.java", TILL);
    Docs.write(
        root,
        "src/shop/Drawer.java",
        "package shop; /** Holds <b>cash</b> & more. */ public class Drawer {}");
    workspace =
        Docs.ENGINE.open(
            Project.builder()
                .input(root.resolve("src"))
                .output("json", root.resolve("out"))
                .build());
  }

  @Test
  void tellsTheTopicAndTheLinkAtAPosition() {
    assertThat(
            Stream.of(1, 2, 3, 5, 6)
                .map(line -> workspace.topicAt(till, line).map(ResolvedTopic::title).orElse("-")))
        .containsExactly("-", "Till", "open", "open", "Till");
    assertThat(workspace.linkAt(till, 3, 26).flatMap(Markup::topic).map(ResolvedTopic::id))
        .contains("Java:shop:Drawer");
    assertThat(workspace.linkAt(till, 3, 8)).isEmpty();
    assertThat(workspace.topicAt(root.resolve("Other.java"), 1)).isEmpty();
  }

  @Test
  void unsavedTextChangesTheAnswersButNoEarlierOneAndNoBuild() {
    Documentation before = workspace.documentation();
    assertThat(workspace.documentation()).isSameAs(before);
    workspace.setUnsavedText(till, TILL.replace("Drawer", "Drawr"));
    assertThat(workspace.check(till))
        .extracting(Diagnostic::code, Diagnostic::line)
        .containsExactly(tuple("unresolved-link", 3));
    workspace.setUnsavedText(
        root.resolve("src/shop/Drawr.java"), "package shop; public class Drawr {}");
    assertThat(workspace.check(till)).isEmpty();
    assertThat(Markup.plainText(Docs.topic(before, "Till.open").body()))
        .isEqualTo("Opens the Drawer.");
    workspace.update();
    assertThat(root.resolve("out/model.json")).content().doesNotContain("Drawr");
    assertThat(workspace.documentation().find("Drawr")).isPresent();
    workspace.dropUnsavedText(till);
    assertThat(Markup.plainText(workspace.topicAt(till, 3).orElseThrow().body()))
        .isEqualTo("Opens the Drawer.");
  }

  @Test
  void aFragmentHasTheCallersLinks() {
    Documentation docs = workspace.documentation();
    ResolvedTopic open = Docs.topic(docs, "Till.open");
    Function<ResolvedTopic, Optional<String>> links =
        topic -> Optional.of("ide://go?to=" + topic.title() + "&\"");
    assertThat(Docs.ENGINE.fragment(open, "Markdown", links))
        .isEqualTo(
            "```java\npublic void open()\n```\n\nOpens the [`Drawer`](ide://go?to=Drawer&%22).");
    assertThat(Docs.ENGINE.fragment(open, "HTML", links))
        .contains("<a href=\"ide://go?to=Drawer&amp;&quot;\"");
    assertThat(
            Docs.ENGINE
                .fragment(
                    docs, Docs.topic(docs, "Drawer").body(), "HTML", topic -> Optional.empty())
                .strip())
        .isEqualTo("<p>Holds <b>cash</b> &amp; more.</p>");
    assertThatThrownBy(() -> Docs.ENGINE.fragment(open, "JSON", links))
        .hasMessageContaining("JSON has no fragments");
  }
}
