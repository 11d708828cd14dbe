package dev.plaindoc.text.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.project.Project;
import dev.plaindoc.text.wiki.MediaWikiBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Reads what the second release left of a page in a live wiki: a push, an edit of two topics, and
 * the list of what was pulled. The revisions are as MediaWiki's API gave them.
 */
class StoredWikiStateTest {
  private static final Path STORED = Path.of("../../tests/src/test/resources/stored/2");
  private static final String TITLE = "Shop/shop/Till";

  private List<Revision> history;

  @BeforeEach
  void read() throws IOException {
    history =
        JsonValue.parse(Files.readAllBytes(STORED.resolve("live/revisions.json")))
            .orElseThrow()
            .items("revisions")
            .stream()
            .map(revision -> Revision.of("Shop/", TITLE, revision))
            .toList();
  }

  @Test
  void aPushIsKnownByItsSummary() {
    assertThat(history).extracting(Revision::isWholePush).containsExactly(true, false);
    Revision push = history.get(0);
    assertThat(Revision.signature("Shop/", TITLE, push.text(), 0)).isEqualTo(push.summary());
  }

  @Test
  void theEditsAreKnownAsPulled() throws IOException {
    EditedPage page = new EditedPage(new MediaWikiBuilder().reader().orElseThrow(), history);
    PulledEdits pulled =
        new PulledEdits(
            Project.builder().projectFolder(STORED.resolve("project")).build(),
            "127.0.0.1 my_wiki");
    assertThat(pulled.has(TITLE, page.key())).isTrue();
    assertThat(page.editedSections())
        .flatExtracting(section -> pulled.proposals(TITLE, page.key(section)))
        .containsExactly("Till-0673c532", "pay-5ce2076e");
  }
}
