package dev.plaindoc.tests.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a manual draws from elsewhere: included files, other versions and listed declarations. */
class ManualPartsTest {
  @TempDir Path folder;

  private void write(String... files) {
    for (int i = 0; i < files.length; i += 2) {
      Docs.write(folder, files[i], files[i + 1]);
    }
  }

  private Documentation read() {
    return Docs.of(Docs.ENGINE.discover(folder));
  }

  @Test
  void aProblemInAnIncludedPartNamesThatFileAndItsLine() {
    write(
        "docs/conf.py",
        "project = 'Tea'\n",
        "docs/a.rst",
        "A\n=\n\n.. include:: parts/b.txt\n   :start-after: HERE\n",
        "docs/part.txt",
        "one\ntwo\n",
        "docs/c.rst",
        "C\n=\n\n.. include:: parts/b.txt\n   :start-line: 2\n",
        "docs/parts/b.txt",
        "One.\n\nHERE\n\n.. magic::\n\n.. literalinclude:: part.txt\n   :start-after: absent\n");

    assertThat(read().diagnostics())
        .map(
            each -> folder.relativize(Path.of(each.file())) + ":" + each.line() + " " + each.code())
        .containsExactlyInAnyOrder(
            Path.of("docs/parts/b.txt") + ":5 unsupported-markup",
            Path.of("docs/parts/b.txt") + ":7 missing-snippet");
  }

  @Test
  void theManualOfAnotherVersionIsLeftOut() {
    write(
        "packages/site/mkdocs.yml",
        "site_name: Tea\n",
        "packages/site/docs/kept.md",
        "Kept.\n",
        "packages/site-v2/mkdocs.yml",
        "site_name: Tea\n",
        "packages/site-v2/docs/old.md",
        "Old.\n");

    assertThat(read().pages())
        .map(page -> page.path().replaceFirst(".*/", ""))
        .contains("kept.md")
        .doesNotContain("old.md");
  }

  @Test
  void overloadsThatOnlyAHashTellsApartAreListedOnceEach() {
    write(
        "Package.swift",
        "let package = Package(name: \"Lamp\", products: [.library(name: \"Lamp\", targets: [\"Lamp\"])], targets: [.target(name: \"Lamp\")])",
        "Sources/Lamp/Wick.swift",
        "/// Now.\npublic func lit(_ w: Int) {}\n/// Later.\npublic func lit(_ w: Int) async {}\n/// Other.\npublic func lit(by w: Int) {}\n",
        "Sources/Lamp/Lamp.docc/Care.md",
        "# Care\n\n## Topics\n\n- ``lit(_:)-3dt06``\n- ``lit(_:)-70nli``\n");

    assertThat(
            read().pages().stream()
                .filter(page -> page.path().endsWith("Care.md"))
                .findFirst()
                .orElseThrow()
                .topics()
                .get(1)
                .body())
        .filteredOn(block -> block.kind() == Markup.Kind.DEFINITION_LIST)
        .flatMap(Markup::children)
        .map(
            row ->
                Markup.plainText(row.children())
                    + " "
                    + row.children().get(0).children().get(0).topic().orElseThrow().anchor())
        .containsExactly("lit(_:) Now. lit", "lit(_:) Later. lit-2");
  }

  @Test
  void aCatalogNamesItsOwnArticlesAndTheExtensionsOfOtherModules() {
    write(
        "Package.swift",
        "let package = Package(name: \"Lamp\", products: [.library(name: \"Lamp\", targets: [\"Lamp\"])], targets: [.target(name: \"Lamp\")])",
        "Sources/Lamp/Wick.swift",
        "extension Collection { public func lit(by w: Int) {} }\npublic struct Wick { public func trim() {} }\n",
        "Guides/Care.md",
        "# Care\n",
        "Sources/Lamp/Lamp.docc/Care.md",
        "# Care\n",
        "Sources/Lamp/Lamp.docc/Start.md",
        "# Start\n\n<doc:Care> ``Swift/Collection/lit(by:)`` ``Other/Wick/trim()`` ``Array/lit(by:)``\n");
    Documentation docs = read();

    assertThat(
            Docs.topic(docs, "Start").body().get(0).children().stream()
                .flatMap(node -> node.topic().stream()))
        .map(topic -> topic.title() + " " + topic.page().path().startsWith("Guides"))
        .containsExactly("Care false", "lit(by:) false");
  }
}
