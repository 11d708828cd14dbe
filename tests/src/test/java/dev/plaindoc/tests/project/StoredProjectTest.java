package dev.plaindoc.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens a project as a user of the first release left it: config files, a menu arranged by hand, a
 * proposal that awaits review, and a wiki page with an edit that is not imported yet. Those files
 * must never be regenerated; a new format gets a new folder beside them.
 */
class StoredProjectTest {
  @TempDir Path root;
  private Project project;

  @BeforeEach
  void copy() throws IOException {
    project = open("1", root);
  }

  /** Copies the files that a release left into a folder, and loads the project there. */
  static Project open(String release, Path root) throws IOException {
    Path stored = Path.of("src/test/resources/stored", release);
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Docs.write(root, stored.relativize(file).toString(), Files.readString(file));
      }
    }
    return Docs.ENGINE.load(root.resolve("project"));
  }

  @Test
  void theConfigFilesStillSayTheSame() {
    Documentation docs = Docs.of(project);
    assertThat(docs.diagnostics()).isEmpty();
    assertThat(project.site().title()).contains("Corner Shop");
    assertThat(project.tabWidth()).isEqualTo(8);
    assertThat(Docs.topic(docs, "Till./sales").type().pluralName()).isEqualTo("Routes");
    assertThat(Docs.topic(docs, "reorder").prototype().orElseThrow().text())
        .isEqualTo("to reorder(item)");
    assertThat(docs.menu()).extracting(MenuEntry::title).containsExactly("Front", "Index");
    assertThat(docs.menu().get(0).children())
        .extracting(MenuEntry::title)
        .containsExactly("reorder", "The till");
  }

  @Test
  void theProposalCanBeAccepted() throws IOException {
    List<Proposal> pending = Docs.ENGINE.edit(Docs.of(project)).pending();
    assertThat(pending).extracting(Proposal::id).containsExactly("open-1edec2dd");
    pending.get(0).accept();
    assertThat(root.resolve("src/till.c")).content().contains("   Opens the drawer. */\n");
  }

  @Test
  void theEditedPageSurvivesABuildAndCanBeImported() throws IOException {
    assertThat(Docs.ENGINE.run(project).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("edited-page");
    Editor editor = Docs.ENGINE.edit(Docs.of(project));
    List<Diagnostic> problems = new ArrayList<>();
    editor.importPages("Markdown", root.resolve("wiki"), problems::add);
    assertThat(problems).isEmpty();
    assertThat(editor.pending()).extracting(Proposal::title).containsExactly("close", "open");
    assertThat(editor.pending().get(0).diff()).contains("+   Closes the drawer. */\n");
  }
}
