package dev.plaindoc.tests.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.FormerPage;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The addresses of another generator's site lead to the same topics. */
class OldSiteTest {
  private static final String HEADER =
      """
      /** \\file */
      /** \\defgroup hot_pots Pots */
      namespace tea {
      /** A pot. */
      template <class T> class Pot { public: /** All. */ void pour(); /** Some. */ void pour(int cups); };
      }
      /** Boils. \\ingroup hot_pots */
      void boil();
      """;

  @TempDir Path root;

  private Project.Builder project(String old) {
    return Project.builder().input(root.resolve("src")).apiOnly(true).oldSite(root.resolve(old));
  }

  private Map<String, String> targets(String old) {
    Map<String, String> targets = new TreeMap<>();
    for (FormerPage page : Docs.of(project(old).build()).formerPages()) {
      targets.put(page.path(), page.topic().map(ResolvedTopic::title).orElse("home"));
      page.anchors()
          .forEach(
              (anchor, topic) -> targets.put(page.path() + "#" + anchor, topic.prototypeText()));
    }
    return targets;
  }

  private void pages(String... paths) {
    for (String path : paths) {
      Docs.write(root, "old/" + path, "");
    }
  }

  @Test
  void doxygensTagFileTellsOverloadsAndGroups() {
    Docs.write(root, "src/tea.h", HEADER);
    String member =
        "<member kind=\"function\"><name>%s</name><anchorfile>%s.html</anchorfile><anchor>%s</anchor><arglist>%s</arglist></member>";
    Docs.write(
        root,
        "old.tag",
        "<tagfile><compound kind=\"class\"><name>tea::Pot</name><filename>classtea_1_1Pot.html</filename>"
            + member.formatted("pour", "classtea_1_1Pot", "a1", "(int cups) const")
            + member.formatted("pour", "classtea_1_1Pot", "a2", "()")
            + "</compound><compound kind=\"group\"><name>hot_pots</name><filename>group__hot__pots.html</filename>"
            + member.formatted("boil", "group__hot__pots", "ga3", "()")
            + member.formatted("boil", "../outside", "ga3", "()")
            + "</compound></tagfile>");

    assertThat(targets("old.tag"))
        .isEqualTo(
            Map.of(
                "classtea_1_1Pot.html", "Pot",
                "classtea_1_1Pot.html#a1", "void pour(int cups)",
                "classtea_1_1Pot.html#a2", "void pour()",
                "group__hot__pots.html", "Pots",
                "group__hot__pots.html#ga3", "void boil()"));
  }

  @Test
  void doxygensFolderIsReadByItsSearchIndex() {
    Docs.write(root, "src/tea.h", HEADER);
    pages("annotated.html", "classtea_1_1Pot-members.html");
    Docs.write(
        root,
        "old/search/all_0.js",
        """
        var searchData=
        [
          ['boil_0',['boil',['../tea_8h.html#a3',1,'tea.h']]],
          ['pot_1',['Pot',['../classtea_1_1Pot.html',1,'tea']]],
          ['pour_2',['pour',['../classtea_1_1Pot.html#a1',1,'tea::Pot&lt; T &gt;::pour(int cups)'],['../classtea_1_1Pot.html#a2',1,'tea::Pot::pour()']]]
        ];
        """);

    assertThat(targets("old"))
        .containsEntry("annotated.html", "home")
        .containsEntry("classtea_1_1Pot-members.html", "Pot")
        .containsEntry("classtea_1_1Pot.html#a1", "void pour(int cups)")
        .containsEntry("tea_8h.html#a3", "void boil()");
  }

  @Test
  void rustdocsPagesAndAnchorsFollowFromTheirNames() {
    Docs.write(root, "src/Cargo.toml", "[package]\nname = \"tea\"\n");
    Docs.write(
        root,
        "src/src/lib.rs",
        "pub mod pots { pub enum Pot { Big } impl Pot { pub fn pour(&self) {} } }");
    pages(
        "tea/pots/enum.Pot.html",
        "tea/pots/index.html",
        "tea/pots/fn.gone.html",
        "src/tea/lib.rs.html");

    assertThat(targets("old"))
        .containsEntry("tea/pots/enum.Pot.html#method.pour", "pub fn pour(&self)")
        .containsEntry("tea/pots/enum.Pot.html#variant.Big", "Big")
        .containsEntry("tea/pots/index.html", "tea::pots")
        .containsEntry("tea/pots/fn.gone.html", "tea::pots")
        .doesNotContainKey("src/tea/lib.rs.html");
  }

  @Test
  void typeDocsNamesMayStartWithAnEntryAndAListOfPathsWillDo() {
    Docs.write(
        root,
        "src/package.json",
        "{\"name\": \"tea\", \"exports\": {\".\": \"./index.ts\", \"./big\": \"./big.ts\"}}");
    Docs.write(
        root,
        "src/index.ts",
        "class Can { tipOver() {} }\nexport class Pot extends Can { pour(small: 1): void {} }");
    Docs.write(root, "src/big.ts", "export class Pot { pour(big: 1): void {} }");
    Docs.write(root, "old.txt", "./classes/index.Pot.html\r\n./classes/big.Pot.html\r\n");

    assertThat(targets("old.txt"))
        .containsEntry("classes/big.Pot.html#pour", "pour(big: 1): void")
        .containsEntry("classes/index.Pot.html#pour", "pour(small: 1): void")
        .containsKeys("classes/index.Pot.html#tipOver", "classes/index.Pot.html#tipover");
  }

  @Test
  void dokkaHasAPageForEachMember() {
    Docs.write(
        root,
        "src/a.kt",
        "package org.tea\nclass BigPot { fun pourAll() {}\n companion object { fun make() {} } }\n");
    String type = "tea-core/org.tea/-big-pot/";
    pages(
        type + "index.html",
        type + "pour-all.html",
        type + "-companion/make.html",
        "tea-core/org.tea/index.html");

    assertThat(targets("old"))
        .containsEntry(type + "index.html", "BigPot")
        .containsEntry(type + "pour-all.html", "pourAll")
        .containsEntry(type + "-companion/make.html", "make")
        .containsEntry("tea-core/org.tea/index.html", "org.tea");
  }

  private void inventory(String lines) throws IOException {
    try (OutputStream file = Files.newOutputStream(root.resolve("objects.inv"))) {
      file.write("# Sphinx inventory version 2\n#\n#\n#\n".getBytes(UTF_8));
      try (OutputStream packed = new DeflaterOutputStream(file)) {
        packed.write(lines.getBytes(UTF_8));
      }
    }
  }

  @Test
  void sphinxsAnchorsAreWrittenOnTheHomePageTooAndFollowTheInventory() throws IOException {
    Docs.write(root, "src/tea.py", "class Pot:\n    def pour(self): pass\n");
    inventory("tea.Pot.pour py:method 1 reference/#$ -\ntea.Pot py:class 1 index.html#$ -\n");
    Project project =
        project("objects.inv")
            .cacheFolder(root.resolve("cache"))
            .output("HTML", root.resolve("site"))
            .build();
    Docs.ENGINE.run(project);

    assertThat(root.resolve("site/reference/index.html"))
        .content()
        .contains("<a name=\"tea.Pot.pour\" href=\"../api/tea/Pot.html#pour\">");
    assertThat(root.resolve("site/index.html"))
        .content()
        .contains("<a name=\"tea.Pot\" href=\"api/tea/Pot.html\">");

    inventory("tea.Pot.pour py:method 1 other.html#$ -\n");
    Docs.ENGINE.run(project);
    assertThat(root.resolve("site/other.html")).exists();
    assertThat(root.resolve("site/reference/index.html")).doesNotExist();
  }

  @Test
  void aFileThatListsNoPagesIsReported() {
    Docs.write(root, "src/tea.py", "def pour(): pass\n");
    Docs.write(root, "old.txt", "Dear reader");

    assertThat(
            Docs.ENGINE
                .run(project("old.txt").output("HTML", root.resolve("site")).build())
                .diagnostics())
        .anyMatch(problem -> problem.message().startsWith("the old site cannot be read"));
  }
}
