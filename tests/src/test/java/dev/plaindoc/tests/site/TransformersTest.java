package dev.plaindoc.tests.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicTransformer;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransformersTest {
  @TempDir Path folder;
  private Project project;

  private record Named(String name, Consumer<Change> action) implements TopicTransformer {
    @Override
    public void transform(Change change) {
      action.accept(change);
    }
  }

  @BeforeEach
  void writeSource() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("src")).resolve("Till.java"),
        """
        /** A till. */
        public class Till {
          /** Opens it. */
          public void open() {}
          /** The drawer. */
          public static class Drawer {
            /** Jams it. */
            public void jam() {}
          }
        }
        """);
    project = Project.builder().input(folder.resolve("src")).autoGroups(false).build();
  }

  private static Plaindoc engine(String title, Consumer<TopicTransformer.Change> action) {
    Consumer<TopicTransformer.Change> chosen =
        change -> {
          if (change.topic().title().equals(title)) {
            action.accept(change);
          }
        };
    return Plaindoc.builder().transformer(new Named("test", chosen)).build();
  }

  private Documentation resolve(Plaindoc engine) {
    return engine.resolve(engine.parse(project));
  }

  private static List<ResolvedTopic> topics(Documentation docs) {
    return docs.pages().stream().flatMap(page -> page.topics().stream()).toList();
  }

  private static ResolvedTopic open(Documentation docs) {
    return topics(docs).stream().filter(it -> it.title().equals("open")).findFirst().orElseThrow();
  }

  @Test
  void hidesATypeWithItsMembers() {
    Documentation docs = resolve(engine("Drawer", TopicTransformer.Change::hide));
    assertThat(topics(docs)).extracting(ResolvedTopic::title).containsExactly("Till", "open");
  }

  @Test
  void laterTransformersSeeEarlierLabels() {
    Plaindoc engine =
        Plaindoc.builder()
            .transformer(new Named("b", it -> it.addLabel("after " + it.topic().labels())))
            .transformer(new Named("a", it -> it.addLabel(it.path())))
            .build();
    assertThat(open(resolve(engine)).labels()).containsExactly("Till.java", "after [Till.java]");
  }

  @Test
  void rewrittenTextIsSummedUpAndLinkedButNeverWrittenBack() {
    Markup link = Markup.of(Markup.Kind.LINK, "", "Till.Drawer", List.of(Markup.ofText("it")));
    Markup text = Markup.of(Markup.Kind.PARAGRAPH, List.of(Markup.ofText("New. See "), link));
    Plaindoc engine = engine("open", change -> change.setComment(DocComment.of(List.of(text))));
    Documentation docs = resolve(engine);
    ResolvedTopic open = open(docs);
    assertThat(Markup.plainText(open.summary())).isEqualTo("New.");
    assertThat(open.body().get(0).children().get(1).topic().map(ResolvedTopic::title))
        .contains("Drawer");
    assertThatThrownBy(() -> engine.edit(docs).open(open)).hasMessageContaining("a transformer");
  }

  @Test
  void aTopicThatATransformerFailsOnIsReportedAndNotPublished() {
    Documentation docs = resolve(engine("open", change -> Integer.parseInt("x")));
    assertThat(topics(docs))
        .extracting(ResolvedTopic::title)
        .containsExactly("Till", "Drawer", "jam");
    assertThat(docs.diagnostics()).extracting(Diagnostic::line).containsExactly(4);
    assertThat(docs.diagnostics().get(0).message()).contains("test failed on open");
  }

  @Test
  void anotherTransformerRebuildsCachedPages() throws IOException {
    Project site =
        project.toBuilder()
            .projectFolder(Files.createDirectory(folder.resolve("config")))
            .output("Markdown", folder.resolve("out"))
            .build();
    for (String label : List.of("beta", "stable")) {
      Plaindoc.builder().transformer(new Named(label, it -> it.addLabel(label))).build().run(site);
    }
    try (var files = Files.walk(folder.resolve("out"))) {
      Path page =
          files
              .filter(it -> it.getFileName().toString().startsWith("Till"))
              .findAny()
              .orElseThrow();
      assertThat(page).content().contains("stable").doesNotContain("beta");
    }
  }
}
