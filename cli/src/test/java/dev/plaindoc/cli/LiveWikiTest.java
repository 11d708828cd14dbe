package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.wiki.Wiki;
import dev.plaindoc.api.wiki.WikiReport;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Pushes to and pulls from a real MediaWiki. */
class LiveWikiTest extends LiveWikiFixture {
  /** A picture of one pixel. */
  private static final byte[] GIF =
      Base64.getDecoder().decode("R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw==");

  @Test
  void pagesRenderOnAStockWikiAndOnlyChangesAreSent() throws Exception {
    prefix = "help:my_shop";
    write(
        "__init__.py",
        "def __go__():\n    \"\"\"Goes ~~~~ {{subst:x}} __NOTOC__ cafe\u0301.\"\"\"\n");
    write("x".repeat(225) + ".txt", "Title: Long\n\nSee <__go__> and <open>.\n");
    write("guide.md", "# Guide\n\n![Dot](dot.gif) ![Plan](plan.svg)\n\n```java\nint a;\n```\n");
    write("square.c", "/** @brief Gives \\f$x^2\\f$. */\nint square(int x);\n");
    write("plan.svg", "<svg/>");
    Files.write(folder.resolve("src/dot.gif"), GIF);

    List<String> before = wiki.lastChange();
    assertThat(run("push --dry-run").out()).contains("create  Help:My shop/files/till-c\n");
    assertThat(wiki.lastChange()).isEqualTo(before);

    Run first = run("push");
    assertThat(first.err())
        .isEqualTo(
            "plaindoc: warning: images that end in svg are left out, since the wiki takes no such uploads\n");
    List<String> titles =
        wiki.get("title", "action=query&list=allpages&apnamespace=12&aplimit=max");
    assertThat(titles).contains("Help:My shop/Main Page").hasSizeGreaterThan(6);
    for (String title : titles) {
      assertThat(wiki.html(title))
          .doesNotContain("redlink", "class=\"new\"", "&lt;syntaxhighlight", "&lt;math", "UTC)");
    }
    assertThat(wiki.html("Help:My shop/files/guide-md")).contains("<img ", "<pre>int a;");
    assertThat(wiki.html("Help:My shop/files/square-c")).contains("<code>x^2</code>");

    before = wiki.lastChange();
    assertThat(run("push -p ~/fresh").out())
        .endsWith("Pushed: " + (titles.size() + 1) + " unchanged.\n");
    assertThat(succeed("pull")).isEqualTo("0 new proposals.\n");
    assertThat(wiki.lastChange()).isEqualTo(before);

    change("till.c", "forse", "force");
    byte[] other = GIF.clone();
    other[13] = 1;
    Files.write(folder.resolve("src/dot.gif"), other);
    assertThat(run("push").out())
        .startsWith(
            "update  File:Help--My-shop--files--dot.gif\nupdate  Help:My shop/files/till-c\nPushed: 2 updated, ");
    Files.delete(folder.resolve("src/guide.md"));
    assertThat(succeed("push"))
        .contains(
            "retire  File:Help--My-shop--files--dot.gif\n",
            "retire  Help:My shop/files/guide-md\n");
    assertThat(wiki.text("Help:My shop/files/guide-md")).isEmpty();
  }

  @Test
  void anEditWaitsUntilItsProposalIsDecided() throws Exception {
    succeed("push");
    wiki.edit(page, "drawr", "drawer");
    wiki.edit(page, "forse", "violence");
    assertThat(run("push").err())
        .startsWith(
            page + ": warning: waits, since it has an edit that is not pulled yet, by Ann, 2");
    assertThat(run("pull --dry-run").out()).endsWith("A pull would save 2 new proposals.\n");
    assertThat(folder.resolve("project/Review")).doesNotExist();

    List<String> lines = succeed("pull").lines().toList();
    assertThat(lines.get(0)).matches("open-\\w+  till.c  open  by Ann, \\S+Z: now drawer");
    assertThat(lines.get(1)).matches("close-\\w+  till.c  close  by Ann, \\S+Z: now violence");
    review("accept " + lines.get(0).split(" ")[0]);
    assertThat(run("push").err()).contains("the proposal close-");
    review("reject --all");
    assertThat(succeed("pull")).isEqualTo("0 new proposals.\n");
    assertThat(succeed("push")).startsWith("update  " + page);
    assertThat(wiki.text(page)).contains("drawer", "forse").doesNotContain("violence");
    assertThat(folder.resolve("src/till.c")).hasContent(SOURCE.replace("drawr", "drawer"));
    assertThat(folder.resolve("project/Review")).isEmptyDirectory();
  }

  @Test
  void aFreshCheckoutSeesThatAnEditWasAccepted() throws Exception {
    succeed("push");
    wiki.edit(page, "drawr", "lid");
    succeed("pull");
    wiki.edit(page, "lid", "drawer");
    succeed("pull");
    assertThat(review("list").out()).hasLineCount(1).endsWith(": now lid; now drawer\n");
    review("accept --all");
    assertThat(succeed("push -p ~/fresh")).startsWith("update  " + page);
    assertThat(succeed("pull -p ~/fresh")).isEqualTo("0 new proposals.\n");
  }

  @Test
  void conflictsAndNotesStayUntilTheyAreOverwrittenByName() throws Exception {
    succeed("push");
    wiki.save(page, wiki.text(page).replace("drawr", "lid") + "\n\nMy note.", "");
    change("till.c", "drawr", "drawer");
    assertThat(run("push --overwrite " + page).err()).contains("not pulled yet");
    assertThat(run("pull").err())
        .contains("conflict: the comment of open has changed", "text outside its topics");
    assertThat(run("push --strict").status).isEqualTo(1);
    assertThat(wiki.text(page)).contains("lid", "My note.");
    succeed("push --overwrite " + page);
    assertThat(wiki.text(page)).contains("drawer").doesNotContain("My note.");
  }

  @Test
  void otherPeoplesPagesAreNeitherOverwrittenNorRetired() throws Exception {
    write("a.txt", "Title: A\n\nAbout a. It has a typpo.\n");
    write("b.txt", "Title: B\n\nAbout b.\n");
    wiki.save(page, "Mine.", "");
    wiki.save(prefix + "/files/notes", "Notes.", "");
    assertThat(run("push").err()).startsWith(page + ": warning: waits, since someone else made it");
    wiki.edit(prefix + "/files/a-txt", "typpo", "typo");
    wiki.act(
        "action=move&noredirect=1&from=" + prefix + "/files/b-txt&to=" + prefix + "/files/kept");
    Files.delete(folder.resolve("src/b.txt"));
    Files.move(folder.resolve("src/a.txt"), folder.resolve("src/c.txt"));
    assertThat(run("push --overwrite " + page).err())
        .contains("a-txt: warning: waits", "someone else made it");
    assertThat(succeed("pull")).contains("  c.txt  A  by Ann");
    review("accept --all");
    assertThat(run("push").out()).contains("retire  " + prefix + "/files/a-txt");
    assertThat(wiki.text(page)).isEqualTo("Mine.");
    assertThat(wiki.text(prefix + "/files/notes")).isEqualTo("Notes.");
    assertThat(wiki.text(prefix + "/files/kept")).contains("About b.");

    String inner = prefix;
    prefix = "";
    assertThat(succeed("push"))
        .contains("create  Documentation\n", "create  Files/till-c\n")
        .doesNotContain("retire");
    assertThat(wiki.text(inner + "/files/c-txt")).contains("typo");
  }

  @Test
  void watchingKeepsBothInStep() throws Exception {
    try (Run run = Run.start(words("push --watch"), login)) {
      run.await("Watching");
      wiki.edit(page, "drawr", "drawer");
      run.await("1 new proposal;");
      review("accept --all");
      run.await("update  " + page);
    }
    assertThat(folder.resolve("src/till.c")).content().contains("drawer");
  }

  /**
   * Each method's comment is edited in the wiki, while the source gains overloads and other words.
   */
  @Test
  void twentyEditsEachEndAsTheirProposalOrAConflict() throws Exception {
    Random dice = new Random(24);
    Map<String, String> expected = new TreeMap<>();
    for (int file = 0; file < 4; file++) {
      StringBuilder source = new StringBuilder("class C" + file + " {\n");
      for (int method = file * 5; method < file * 5 + 5; method++) {
        source.append(
            "  /**\n   * Runs. Has old%1$d_ and\n   * other%1$d_ words.\n   */\n  void m%1$d(String a) {}\n"
                .formatted(method));
      }
      expected.put("C" + file + ".java", source + "}\n");
      write("C" + file + ".java", source + "}\n");
    }
    Plaindoc engine = Plaindoc.create();
    Project project =
        Project.builder()
            .input(folder.resolve("src"))
            .projectFolder(folder.resolve("project"))
            .build();
    Wiki library =
        Wiki.builder(api).login("Admin", LocalWiki.PASSWORD).prefix(prefix).open(engine, project);
    library.push();
    List<String> conflicts = new ArrayList<>();
    for (int method = 0; method < 20; method++) {
      String name = "C" + method / 5 + ".java";
      String old = "old" + method + "_";
      wiki.edit(prefix + "/files/" + name.replace('.', '-'), "old" + method, "new" + method);
      int kind = dice.nextInt(3);
      String from = kind == 0 ? "other" + method + "_" : " {\n";
      String to =
          kind == 0
              ? "changed"
              : kind == 1 ? " {\n  /** Runs. */\n  void m" + method + "(int a) {}\n" : " {\n\n";
      change(name, from, to);
      expected.compute(
          name,
          (key, text) ->
              text.replace(from, to).replace(old, kind == 0 ? old : old.replace("old", "new")));
      if (kind == 0) {
        conflicts.add("m" + method);
      }
      if (dice.nextInt(4) == 0) {
        library.push();
      }
    }
    WikiReport pulled = library.pull();
    assertThat(pulled.diagnostics())
        .extracting(
            problem ->
                problem.code()
                    + problem.message().replaceFirst(".* the comment of (\\w+) .*", " $1"))
        .containsExactlyInAnyOrderElementsOf(conflicts.stream().map("conflict "::concat).toList());
    assertThat(pulled.proposals()).hasSize(20 - conflicts.size()).hasSizeBetween(5, 19);
    for (Proposal proposal : pulled.proposals()) {
      assertThat(proposal.attribution().orElseThrow().summary())
          .isEqualTo(proposal.title().replace("m", "now new"));
      proposal.accept();
    }
    expected.forEach((name, text) -> assertThat(folder.resolve("src/" + name)).hasContent(text));
  }

  @Test
  void aPushDoesNotEmptyTheWikiUnasked() throws Exception {
    succeed("push");
    List<String> before = wiki.lastChange();
    Files.delete(folder.resolve("src/till.c"));
    assertThat(run("push").status).isEqualTo(2);
    write("other.c", "// Function: other\n// Of a second project.\n");
    assertThat(run("push").err()).contains("would retire 1 of the 1 pages", "--retire-all");
    assertThat(wiki.lastChange()).isEqualTo(before);
    assertThat(succeed("push --retire-all")).contains("retire  " + page);
  }

  @Test
  void aPushLeavesThePagesOfAnotherProject() throws Exception {
    write("a.txt", "Title: A\n\nAbout a.\n");
    write("b.txt", "Title: B\n\nAbout b.\n");
    succeed("push --title=Shop");
    Files.delete(folder.resolve("src/till.c"));
    assertThat(run("push --title=Farm").err())
        .contains(page + ": warning: waits, since it was pushed for \"Shop\"");
    assertThat(wiki.text(page)).contains("drawr");
    assertThat(succeed("push --title=Shop")).contains("retire  " + page);
  }

  @Test
  void aRejectedEditStaysRejectedInAnotherCheckout() throws Exception {
    succeed("push");
    wiki.edit(page, "drawr", "drawer");
    wiki.edit(page, "forse", "violence");
    succeed("pull -p ~/second");
    review("reject " + succeed("pull").lines().toList().get(1).split(" ")[0]);
    assertThat(run("push").err()).contains("the proposal open-");
    assertThat(wiki.text(page)).contains("drawer", "forse").doesNotContain("violence");
    assertThat(succeed("pull -p ~/third")).startsWith("open-").contains("1 new proposal;");
    assertThat(run("pull -p ~/second").err()).contains("the proposal close-", "is withdrawn");
    assertThat(Run.of(folder, "review -i ~/src -p ~/second list").out()).hasLineCount(1);
  }
}
