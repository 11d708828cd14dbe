package dev.plaindoc.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.diff.ApiDiff;
import dev.plaindoc.api.edit.Attribution;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens a library as a user of the second release left it. Its files must never be regenerated.
 * {@code StoredChecksTest} opens its baseline, and {@code StoredWikiStateTest} its live wiki.
 */
class StoredLibraryTest {
  @TempDir Path root;
  private Project project;

  @BeforeEach
  void copy() throws IOException {
    project = StoredProjectTest.open("2", root);
  }

  @Test
  void theConfigFilesStillSayTheSame() {
    Documentation docs = Docs.of(project);
    assertThat(docs.diagnostics()).isEmpty();
    assertThat(project.isApiOnly()).isTrue();
    assertThat(project.skipsIgnoredFiles()).isTrue();
    assertThat(docs.find("Till.count")).isEmpty();
    assertThat(Docs.topic(docs, "reorder").type().role()).isEqualTo(TopicType.Role.CALLABLE);
    assertThat(Docs.topic(docs, "Supplier").type().has(TopicType.Flag.INTERFACE)).isTrue();
    assertThat(docs.pages())
        .filteredOn(page -> page.kind() == Page.Kind.GUIDE)
        .extracting(Page::title)
        .containsExactly("Opening hours", "Returns");
  }

  @Test
  void anEditEscapesWhatIsActiveInComments() throws IOException {
    Documentation docs = Docs.of(project);
    Editor editor = Docs.ENGINE.edit(docs);
    ResolvedTopic reorder = Docs.topic(docs, "reorder");
    editor.propose(reorder, editor.read(reorder).revision(), "Orders a ?> b.").accept();
    assertThat(root.resolve("src/stock.shop")).content().contains("-- Orders a ?\u200b> b.\n");
  }

  @Test
  void theProposalHasItsAuthorAndFindsItsOverload() throws IOException {
    addOverload();
    List<Proposal> pending = Docs.ENGINE.edit(Docs.of(project)).pending();
    assertThat(pending).extracting(Proposal::id).containsExactly("pay-5ce2076e");
    assertThat(pending.get(0).attribution())
        .contains(Attribution.of("Admin", Instant.parse("2026-12-24T23:41:28Z"), "Spelling"));
    pending.get(0).accept();
    assertThat(root.resolve("src/shop/Till.java"))
        .content()
        .containsSubsequence(
            "Mind the chipp.", "pay(char card)", "Mind the chip.", "pay(String card)");
  }

  @Test
  void theEditedPageSurvivesABuildAndCanBeImported() throws IOException {
    addOverload();
    assertThat(Docs.ENGINE.run(project).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("edited-page");
    List<Diagnostic> problems = new ArrayList<>();
    List<Proposal> imported =
        Docs.ENGINE
            .edit(Docs.of(project))
            .importPages("Markdown", root.resolve("wiki"), problems::add);
    assertThat(problems).isEmpty();
    assertThat(imported).hasSize(1);
    assertThat(imported.get(0).diff()).contains("+   * Takes coins. Count them twice.\n");
  }

  /** The first was written by the first release, and the other for a library by the second. */
  @ParameterizedTest
  @ValueSource(strings = {"versions/files.json", "versions/library.json"})
  void aSavedModelIsAVersionToCompareWith(String model) {
    ApiDiff diff = Docs.ENGINE.readApi(root, model).diffTo(Docs.ENGINE.readApi(root, "src"));
    assertThat(diff.changes())
        .extracting(change -> change.kind() + " " + change.after().or(change::before).orElseThrow())
        .containsExactly("ADDED public void pay(int cents)", "REMOVED public void ring(int times)");
  }

  /** Puts a namesake with the same comment before the first overload. */
  private void addOverload() throws IOException {
    Path file = root.resolve("src/shop/Till.java");
    String source = Files.readString(file);
    int start = source.indexOf("  /**\n");
    String first = source.substring(start, source.indexOf("  /**\n", start + 1));
    Files.writeString(file, source.replace(first, first.replace("String", "char") + first));
  }
}
