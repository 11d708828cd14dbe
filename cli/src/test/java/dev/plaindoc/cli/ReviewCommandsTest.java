package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewCommandsTest {
  private static final String PROJECT = " -i ~/src -p ~/project ";

  @TempDir Path folder;
  private List<String> ids;

  @BeforeEach
  void importTwoEdits() throws IOException {
    Files.createDirectory(folder.resolve("src"));
    for (String name : List.of("a", "b")) {
      Files.writeString(
          source(name), "# Function: " + name + "\n# Opens the drawr.\ndef " + name + "\nend\n");
    }
    Run.of(folder, "-o Markdown ~/wiki" + PROJECT.stripTrailing());
    assertThat(Run.of(folder, "import" + PROJECT + "Markdown ~/wiki").out())
        .isEqualTo("0 proposals.\n");
    for (String name : List.of("a", "b")) {
      Path page = folder.resolve("wiki/files/" + name + "-rb.md");
      Files.writeString(page, Files.readString(page).replace("drawr", "drawer"));
    }
    assertThat(Run.of(folder, "import" + PROJECT + "Markdown ~/wiki").out())
        .endsWith("\n2 proposals; see plaindoc review.\n");
    ids = review("list").out().lines().map(line -> line.split(" ")[0]).toList();
  }

  private Path source(String name) {
    return folder.resolve("src/" + name + ".rb");
  }

  private Run review(String words) {
    return Run.of(folder, "review" + PROJECT + words);
  }

  @Test
  void showsAcceptsAndRejects() {
    assertThat(review("show " + ids.get(0)).out())
        .contains("\n-# Opens the drawr.\n+# Opens the drawer.\n");
    assertThat(review("accept " + ids.get(0)).status).isZero();
    assertThat(review("reject --all").out()).isEqualTo("Rejected " + ids.get(1) + "  b.rb  b\n");
    assertThat(source("a")).content().contains("drawer");
    assertThat(source("b")).content().contains("drawr");
    assertThat(review("list").out()).isEmpty();
  }

  @Test
  void aConflictStopsOnlyItsOwnProposal() throws IOException {
    Files.writeString(source("a"), Files.readString(source("a")).replace("drawr", "door"));
    Run run = review("accept --all");
    assertThat(run.status).isEqualTo(1);
    assertThat(run.err()).hasLineCount(1).contains(ids.get(0) + " is still pending");
    assertThat(source("a")).content().contains("door");
    assertThat(source("b")).content().contains("drawer");
  }

  @Test
  void aWrongIdChangesNothing() {
    assertThat(review("accept " + ids.get(0) + " typo").status).isEqualTo(2);
    assertThat(review("accept").status).isEqualTo(2);
    assertThat(review("list").out()).hasLineCount(2);
  }

  @Test
  void aProposalNamesItsFileAndQuotesItsFirstLineAsPatchNeeds() throws IOException {
    review("reject --all");
    Files.writeString(source("c d"), "\uFEFF# Function: c\n# Shuts the drawr.\n");
    Run.of(folder, "-o Markdown ~/wiki" + PROJECT.stripTrailing());
    Path page = folder.resolve("wiki/files/c_d-rb.md");
    Files.writeString(page, Files.readString(page).replace("drawr", "drawer"));
    Run.of(folder, "import" + PROJECT + "Markdown ~/wiki");
    assertThat(review("show --all").out())
        .contains("\n--- a/c d.rb\t\n+++ b/c d.rb\t\n@@ -1,2 +1,2 @@\n \uFEFF# Function: c\n");
    assertThat(review("accept --all").status).isZero();
    assertThat(Files.readString(source("c d")))
        .isEqualTo("\uFEFF# Function: c\n# Shuts the drawer.\n");
  }

  @Test
  void importingTheWrongFormatSaysSo() {
    assertThat(Run.of(folder, "import" + PROJECT + "MediaWiki ~/wiki").err())
        .endsWith("wiki: warning: it holds none of this project's MediaWiki pages\n");
  }
}
