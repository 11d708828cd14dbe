package dev.plaindoc.tests.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LiterateTest {
  @TempDir Path root;

  private Documentation docs() {
    return Docs.of(Project.builder().input(root.resolve("src")).sourceView(true).build());
  }

  private void write(String path, String text) {
    Docs.write(root, "src/" + path, text);
  }

  @Test
  void listingsTellProseFromLicencesAndOldCode() throws IOException {
    write(
        "a.c",
        "/* Copyright 2001 */\nint a;\n// First we *count*, as <total> does.\nint b;\n// old(b);\nint total;\n");
    write("bare.lua", "print(1)\n");
    List<Listing> listings = docs().listings();
    assertThat(listings)
        .extracting(Listing::address)
        .containsExactly("source/a-c", "source/bare-lua");
    assertThat(listings.get(1).page()).isEmpty();
    assertThat(listings.get(0).passages())
        .extracting(
            part ->
                part.line()
                    + " "
                    + part.codeLine()
                    + "-"
                    + part.lastLine()
                    + " "
                    + Docs.text(part.prose()))
        .containsExactly(
            "1 1-2 ", "3 4-6 PARAGRAPH[First we BOLD[count], as LINK(total)[total] does.]");
  }

  @Test
  void aListingInALibraryHasItsOwnTopicsFromEveryPage() {
    write("shop/__init__.py", "from .core import Till, pay\nfrom .more import tip\n");
    write("shop/core.py", "class Till:\n    def open(self): pass\ndef pay(): pass\n");
    write("shop/more.py", "def tip(): pass\n");
    Project project =
        Project.builder().input(root.resolve("src")).sourceView(true).apiOnly(true).build();
    assertThat(Docs.of(project).listings())
        .filteredOn(listing -> listing.path().equals("shop/core.py"))
        .flatExtracting(Listing::topics)
        .filteredOn(topic -> topic.prototype().isPresent())
        .extracting(topic -> topic.title() + " " + topic.line())
        .containsExactlyInAnyOrder("Till 1", "open 2", "pay 3");
  }

  @Test
  void typeDocIncludesProseAndCode() {
    write("more.md", "Takes *coins*.\n");
    write("use.js", "pay();\n");
    write(
        "a.ts",
        "/** Pays `{@include x}`.\n * {@include ./more.md}\n * {@includeCode use.js}\n */\nexport function pay() {}\n");
    assertThat(Docs.topic(docs(), "pay").body())
        .extracting(block -> block.kind() + " " + Markup.plainText(List.of(block)))
        .containsExactly(
            "PARAGRAPH Pays {@include x}.", "PARAGRAPH Takes coins.", "CODE_BLOCK pay();");
  }

  @Test
  void typeDocIncludesRegionsAndLines() {
    write("more.md", "Out.\n<!-- #region in -->\nTakes *coins*.\n<!-- #endregion in -->\n");
    write("use.js", "one();\n// #region a\ntwo();\n// #endregion a\nthree();\n");
    write(
        "a.ts",
        "/** {@include more.md#in}\n * {@includeCode use.js:1,5}\n * {@includeCode use.js#a}\n */\nexport function pay() {}\n");
    assertThat(Docs.topic(docs(), "pay").body())
        .extracting(
            block ->
                block.kind()
                    + " "
                    + (block.text().isEmpty() ? Markup.plainText(List.of(block)) : block.text()))
        .containsExactly(
            "PARAGRAPH Takes coins.", "CODE_BLOCK one();\nthree();", "CODE_BLOCK two();");
  }

  @Test
  void snippetsTakeASymbolOrARegion() {
    write(
        "A.java",
        "class A {\n  int f() {\n    // region sum\n    return 1\n      + 2;\n    // endregion\n  }\n}\n");
    write("b.rb", "# Function: g\ndef g(x)\n  x\nend\n\nputs 1\n");
    write("t.txt", "Topic: T\n(snippet A.java#sum)\n(snippet g)\n(snippet A.f)\n");
    assertThat(Docs.topic(docs(), "T").body())
        .extracting(Markup::text)
        .containsExactly(
            "return 1\n  + 2;",
            "def g(x)\n  x\nend",
            "int f() {\n  // region sum\n  return 1\n    + 2;\n  // endregion\n}");
  }

  @Test
  void snippetsAndImagesStayInsideTheInputs() throws IOException {
    Docs.write(root, "secret.txt", "secret");
    Path picture = Docs.write(root, "secret.png", "secret");
    write("ok.png", "fine");
    Files.createSymbolicLink(root.resolve("src/linked.png"), picture);
    write(
        "t.txt",
        "Topic: T\n(snippet ../secret.txt)\n\n(see ../secret.png)\n\n(see linked.png)\n\n(see ok.png)");
    assertThat(Docs.text(Docs.topic(docs(), "T").body()))
        .isEqualTo(
            "PARAGRAPH[(snippet ../secret.txt)] PARAGRAPH[(see ../secret.png)] PARAGRAPH[(see linked.png)] IMAGE(files/ok.png)[]");
  }

  @Test
  void missingSnippetsAreReportedByTheBuild() {
    write("t.txt", "Topic: T\n\n(snippet gone)");
    assertThat(Docs.ENGINE.build(docs(), "html", root.resolve("site")).diagnostics())
        .hasToString("[" + root + "/src/t.txt:3: warning: the snippet gone was not found]");
  }

  @Test
  void markdownFilesAreGuides() {
    write("README.md", "# Home");
    write("A.java", "class A { void f() {} }");
    write(
        "start.md",
        "---\nx: y\n---\n# Start\nSee [A.f], [the end](#the-end), [NOTE] and $`x`$.\n\n$$a_1 * b_1 * c$$\n\n## The end\n(snippet A.f)\n");
    Documentation docs = docs();
    assertThat(docs.pages()).extracting(Page::title).containsExactly("A", "Start");
    ResolvedTopic start = Docs.topic(docs, "Start");
    assertThat(Docs.links(start)).containsExactly("A.java#A.f", "start.md#the-end");
    assertThat(Docs.text(start.body())).endsWith("[NOTE] and MATH[x].] MATH_BLOCK[a_1 * b_1 * c]");
    assertThat(Docs.text(Docs.topic(docs, "Start.The end").body()))
        .isEqualTo("CODE_BLOCK(Java)[class A { void f() {} }]");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFileWhoseNameIsNotUtf8HasAListing() throws IOException {
    write("a.c", "int a;\n");
    Files.writeString(Path.of(URI.create(root.toUri() + "src/caf%E9.c")), "int b;\nint c;\n");
    assertThat(docs().listings().get(1).passages())
        .extracting(Listing.Passage::lastLine)
        .containsExactly(2);
  }
}
