package dev.plaindoc.tests.rebuild;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a project that stays open must notice between its updates, and during them. */
class WorkspaceTest {
  @TempDir Path root;

  private Project project(String format) {
    return Project.builder()
        .input(root.resolve("src"))
        .projectFolder(root.resolve("project"))
        .output(format, root.resolve("out"))
        .build();
  }

  @BeforeEach
  void writeSources() {
    Docs.write(root, "src/a.txt", "Class: A\nHas parts.\n\nWidget: w\nTurns.");
    Docs.write(root, "src/b.txt", "Class: B\nStands apart.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Topics.txt", "Comments.txt", "comments.txt"})
  void typesAreFollowedThroughAnErrorAndADeletion(String name) throws IOException {
    Docs.write(root, "project/Menu.txt", "");
    Workspace workspace = Docs.ENGINE.open(project("html"));
    assertThat(workspace.update().topicCount()).isEqualTo(2);
    Path file = Docs.write(root, "project/" + name, "Topic Typo: Widget\n");
    assertThatThrownBy(() -> workspace.update(List.of())).isInstanceOf(ConfigException.class);
    Files.writeString(file, "Topic Type: Widget\nKeywords:\n widget\n");
    assertThat(workspace.update(List.of()).topicCount()).isEqualTo(3);
    Files.delete(file);
    assertThat(workspace.update(List.of()).topicCount()).isEqualTo(2);
  }

  @Test
  void aMenuThatIsSavedDuringABuildIsUsedByTheNext() {
    AtomicBoolean saved = new AtomicBoolean();
    Listener saver =
        new Listener() {
          @Override
          public void progress(Phase phase, int done, int total) {
            if (phase == Phase.RESOLVE && done == total && !saved.getAndSet(true)) {
              Docs.write(root, "project/Menu.txt", "Title: Just saved\n");
            }
          }
        };
    Workspace workspace = Plaindoc.builder().listener(saver).build().open(project("html"));
    workspace.update();
    workspace.update();
    assertThat(root.resolve("out/index.html")).content(UTF_8).contains("Just saved");
  }

  @Test
  void aListOfFilesWithCrlfStillTellsWhatToDelete() throws IOException {
    Docs.ENGINE.run(project("markdown"));
    assertThat(root.resolve("out/files/b-txt.md")).exists();
    Path list = root.resolve("out/.plaindoc-markdown.files");
    Files.writeString(list, Files.readString(list).replace("\n", "\r\n"));
    Files.delete(root.resolve("src/b.txt"));
    Docs.ENGINE.run(project("markdown"));
    assertThat(root.resolve("out/files/b-txt.md")).doesNotExist();
  }

  @Test
  void configFilesAmongTheSourcesAreNoSourcesInAnyLetterCase() {
    Docs.write(root, "src/menu.txt", "Title: Shop\n");
    Project project = project("html").toBuilder().projectFolder(root.resolve("src")).build();
    assertThat(Docs.of(project).pages()).extracting(Page::path).containsExactly("a.txt", "b.txt");
  }

  @Test
  void aTopicIsFoundByItsId() {
    Documentation docs =
        Docs.of("Till.java", "class Till { void pay(int coins) {} void pay(String card) {} }");
    ResolvedTopic pay = Docs.topic(docs, "Till.pay(String)");
    assertThat(docs.topic(pay.id())).containsSame(pay);
    assertThat(docs.topic("Java::Till.pay(long)")).isEmpty();
  }
}
