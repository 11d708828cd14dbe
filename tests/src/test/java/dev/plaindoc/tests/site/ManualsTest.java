package dev.plaindoc.tests.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.FormerPage;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The manuals of site generators, found and read as a bare run does. */
class ManualsTest {
  private static final String MKDOCS =
      "site_name: Tea\nmarkdown_extensions:\n  - pymdownx.emoji:\n      emoji_index: !!python/name:a.b\n";
  private static final String SPHINX =
      """
      import os
      project = "Tea"  # a comment
      release = os.environ["V"]
      extlinks = {"issue": ("https://example.org/i/%s", "#%s")}
      intersphinx_mapping = {"py": ("https://example.org/py", None)}
      myst_substitutions = {"kind": "*green*"}
      rst_epilog = ("\\n.. |leaf| " 'replace:: Sencha')
      exclude_patterns = ["drafts"]
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeTheLibrary() {
    write(
        "pyproject.toml",
        "[project]\nname = \"tea\"\n",
        "tea/__init__.py",
        """
        class Pot:
            \"""Holds tea. And more.\"""
            def pour(self):
                \"""Fills a cup.\"""
        def steep(minutes):
            pass
        """,
        "docs/part.txt",
        "one\n# --8<-- [start:mid]\ntwo\n# --8<-- [end:mid]\nthree\n");
  }

  private void write(String... files) {
    for (int i = 0; i < files.length; i += 2) {
      Docs.write(folder, files[i], files[i + 1]);
    }
  }

  private Documentation read() {
    return Docs.of(Docs.ENGINE.discover(folder));
  }

  private static Page page(Documentation docs, String end) {
    return docs.pages().stream()
        .filter(page -> page.path().endsWith(end))
        .findFirst()
        .orElseThrow();
  }

  private static String body(Page page) {
    return page.topics().stream()
        .map(topic -> Docs.text(topic.body()))
        .collect(Collectors.joining(" "))
        .replaceAll("ANCHOR[^\\[]*\\[]", "")
        .replace("PARAGRAPH", "P")
        .replace("DEFINITION_LIST", "DL")
        .replace("DEFINITION", "D")
        .replace("P[] ", "")
        .strip();
  }

  private String shown(String path, String text) {
    write(path, text.replace('¶', '\n') + "\n");
    return body(page(read(), path));
  }

  private static List<String> findings(Documentation docs) {
    return Docs.ENGINE.check(docs).diagnostics().stream()
        .filter(found -> !found.code().equals("undocumented"))
        .map(Diagnostic::message)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '«',
      textBlock =
          """
      !!! note¶¶    A *b*.¶¶C => QUOTE[P[BOLD[Note:] A ITALIC[b].]] P[C]
      !!! danger "1. Hot"¶    A [b][c].¶¶[c]: https://c.example => CAUTION[P[BOLD[1. Hot]]P[A URL(https://c.example)[b].]]
      !!! tip ""¶    A => QUOTE[P[A]]
      ???+ info "More"¶    A => DETAILS[P[More]P[A]]
      === "A"¶    ```py title="a.py" hl_lines="1"¶    x¶    ```¶=== "B"¶    y => TAB[P[BOLD[A]]P[BOLD[a.py]]CODE_BLOCK(Python)[x]] TAB[P[BOLD[B]]P[y]]
      /// warning | Hot¶A¶///¶B => CAUTION[P[BOLD[Hot]]P[A]] P[B]
      Tea¶:   A leaf.¶¶Pot¶:   Clay.¶¶End => DL[D[TERM[Tea]P[A leaf.]]D[TERM[Pot]P[Clay.]]] P[End]
      [a](https://a.example){ .button } :material-check: b {c} => P[URL(https://a.example)[a] b {c}]
      ```¶--8<-- "docs/part.txt:mid"¶``` => CODE_BLOCK[two]
      --8<-- "docs/part.txt:1:1" => P[one]
      ::: tea.Pot¶    options:¶      members: false => P[BOLD[LINK(tea.Pot)[CODE[tea.Pot]]]] CODE_BLOCK(Python)[class Pot] P[Holds tea.]
      ::: tea.Pot => P[BOLD[LINK(tea.Pot)[CODE[tea.Pot]]]] CODE_BLOCK(Python)[class Pot] P[Holds tea.] DL[D[TERM[LINK(tea.Pot.pour)[CODE[pour]]]P[Fills a cup.]]]
      <div class="grid" markdown>¶A *b*¶</div> => P[A ITALIC[b]]
      Costs $a$ => P[Costs $a$]
      """)
  void readsMkDocs(String text, String expected) {
    write("mkdocs.yml", MKDOCS);
    assertThat(shown("docs/a.md", text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '«',
      textBlock =
          """
      md => ::::{tab-set}¶:::{tab-item} A¶x¶:::¶:::: => TAB[P[BOLD[A]]P[x]]
      md => ```{versionadded} 2.0¶New.¶``` => QUOTE[P[BOLD[Added in] 2.0 New.]]
      md => ```{literalinclude} part.txt¶:lines: 1,5¶:language: c¶``` => CODE_BLOCK(C/C++)[one¶three]
      md => % a comment¶¶{{ kind }} {issue}`7` => P[ITALIC[green] URL(https://example.org/i/7)[#7]]
      md => ```{currentmodule} tea.Pot¶```¶{meth}`pour` => P[LINK(pour)[CODE[pour]]]
      rst => |leaf| :doc:`X <py:a/b>` => P[Sencha URL(https://example.org/py/a/b.html)[X]]
      rst => .. literalinclude:: /part.txt¶   :start-after: start¶   :end-before: end¶   :language: c => CODE_BLOCK(C/C++)[two]
      rst => .. literalinclude:: ../tea/__init__.py¶   :pyobject: steep => CODE_BLOCK(Python)[def steep(minutes):¶    pass]
      rst => .. include:: part.txt¶   :start-line: 4 => P[three]
      rst => .. only:: latex¶¶   No.¶¶.. only:: not latex¶¶   A --- ``b --- c`` => P[A — CODE[b --- c]]
      rst => .. csv-table::¶   :header: A, B¶¶   "a, b", c => TABLE[ROW[HEADER_CELL[P[A]]HEADER_CELL[P[B]]]ROW[CELL[P[a, b]]CELL[P[c]]]]
      rst => .. autosummary::¶¶   tea.Pot¶   tea.steep => DL[D[TERM[LINK(tea.Pot)[CODE[tea.Pot]]]P[Holds tea.]]D[TERM[LINK(tea.steep)[CODE[tea.steep]]]]]
      rst => .. c:type:: void (*done)(char* a)¶¶   Runs. => DL[D[TERM[CODE[void (*done)(char* a)]]P[Runs.]]]
      """)
  void readsSphinx(String extension, String text, String expected) {
    write("docs/conf.py", SPHINX);
    assertThat(shown("docs/a." + extension, text)).isEqualTo(expected.replace('¶', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '«',
      textBlock =
          """
      import {¶  A,¶} from 'a'¶export const b = {¶¶ c: 1 }¶¶Text{/* no */}{' '}`{x}` => P[Text CODE[{x}]]
      <Tabs items={["A", "B"]}>¶  <Tab>¶      - x¶  </Tab>¶  <Tab>¶    ```js¶    <y/>¶    ```¶  </Tab>¶</Tabs> => TAB[P[BOLD[A]]BULLET_LIST[ITEM[P[x]]]] TAB[P[BOLD[B]]CODE_BLOCK(JavaScript)[<y/>]]
      <Callout type="warn">Hot *tea*</Callout>¶¶After => CAUTION[P[BOLD[Warning:] Hot ITALIC[tea]]] P[After]
      &nbsp;¶¶# T¶¶A => P[A]
      :::tip[Try *it*]¶A¶::: => QUOTE[P[BOLD[Try ITALIC[it]]]P[A]]
      <Fancy a={{b: "}"}}>¶Kept¶</Fancy> => P[Kept]
      import Part from './_part.mdx'¶¶<Part /> => P[Shared]
      """)
  void readsMdx(String text, String expected) {
    write(
        "website/docusaurus.config.js",
        "module.exports = {presets: [['classic', {docs: {path: '../docs'}}]]}",
        "docs/_part.mdx",
        "Shared\n");
    assertThat(shown("docs/a.mdx", text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '«',
      textBlock =
          """
      A $x_1 * y_1$ costs $5 or $6, in $HOME/$USER => P[A MATH[x_1 * y_1] costs $5 or $6, in $HOME/$USER]
      A¶$$¶a¶- b¶$$¶B => P[A] MATH_BLOCK[a¶- b] P[B]
      $$ is the process¶¶B => P[$$ is the process] P[B]
      !!! Never do this => P[!!! Never do this]
      A {b=c} and {{ d }}¶: e => P[A {b=c} and {{ d }} : e]
      [![CI](https://a.example/b.svg)](https://a.example) => P[URL(https://a.example)[INLINE_IMAGE(https://a.example/b.svg)[CI]]]
      """)
  void readsGitHubsMarkdownAndLeavesTextAlone(String text, String expected) {
    assertThat(shown("Documentation/a.md", text)).isEqualTo(expected.replace('¶', '\n'));
  }

  static Stream<Arguments> tablesOfContents() {
    return Stream.of(
        Arguments.of("mkdocs.yml", "nav:\n- Part:\n  - Second: b.md\n  - a.md\n", "a/index.html"),
        Arguments.of("docs/conf.py", "project = 'x'\nmaster_doc = 'top'", "a.html"),
        Arguments.of("docusaurus.config.ts", "export default {presets: []}", "docs/a/index.html"),
        Arguments.of(
            "docs/.vitepress/config.ts",
            "export default {themeConfig: {sidebar: {'/': [{text: 'Part', items: [{text: 'Second', link: '/b'}, {text: 'A', link: '/a.html'}]}]}}}",
            "a.html"),
        Arguments.of("docs/docfx.json", "{}", "a.html"),
        Arguments.of("book.toml", "[book]\nsrc = 'docs'", "a.html"),
        Arguments.of("docs/index.html", "<script>window.$docsify = {}</script>", null));
  }

  @ParameterizedTest
  @MethodSource("tablesOfContents")
  void theMenuIsTheGeneratorsAndPagesKnowTheirFormerPaths(
      String config, String text, String formerPath) {
    write(
        config,
        text,
        "docs/a.md",
        "# A\n\nx\n",
        "docs/b.md",
        "# B\n\nx\n",
        "docs/c.md",
        "# C\n\nx\n");
    switch (config) {
      case "docs/conf.py" ->
          write(
              "docs/top.rst",
              ".. toctree::\n   :hidden:\n   :caption: Part\n\n   Second <b>\n   a\n");
      case "docusaurus.config.ts" ->
          write(
              "sidebars.ts",
              "import type { S } from 's'\nconst s: S = {docs: [{type: 'category', label: 'Part', items: [\n// first\n{type: 'doc', id: 'b', label: 'Second'}, 'a', ...more()]}]}");
      case "docs/docfx.json" ->
          write(
              "docs/toc.yml",
              "- name: Part\n  items:\n  - {name: Second, href: b.md}\n  - href: a.md\n");
      case "book.toml" ->
          write("docs/SUMMARY.md", "# Summary\n\n# Part\n\n- [Second](b.md)\n- [A](a.md)\n");
      case "docs/index.html" ->
          write("docs/_sidebar.md", "* Part\n  * [Second](/b)\n  * [A](a.md)\n");
      default -> {}
    }
    Documentation docs = read();

    assertThat(docs.menu().get(0)).hasToString("Guides[Part[Second, A], C]");
    assertThat(
            docs.formerPages().stream()
                .filter(old -> old.topic().orElseThrow().page().equals(page(docs, "a.md")))
                .map(FormerPage::path)
                .findFirst())
        .isEqualTo(Optional.ofNullable(formerPath));
  }

  @Test
  void aLinkMayUseTheAddressOfTheBuiltSite() {
    write(
        "docusaurus.config.js",
        "module.exports = {}",
        "docs/01-use/02-brew.md",
        "---\nid: making\n---\n# Brew\n\n## Heat {#hot}\n\nx\n",
        "docs/a.md",
        "# A\n\n[1](/docs/use/making#hot) [2](./use/making) [3](/tea/docs/use/making/) [4](use/gone)\n");
    Documentation docs = read();

    assertThat(Docs.links(page(docs, "a.md").topics().get(0)))
        .hasSize(3)
        .allMatch(link -> link.startsWith("docs/01-use/02-brew.md#"));
    assertThat(findings(docs)).containsExactly("use/gone leads to no file");
  }

  @Test
  void aGuidesTextShowsAtItsDeclaration() {
    write(
        "docs/conf.py",
        SPHINX,
        "docs/a.rst",
        "A\n===\n\n.. module:: tea\n\n.. function:: steep(minutes)\n\n   Waits. See :class:`Pot`.\n\nAfter.\n");
    ResolvedTopic steep = Docs.topic(read(), "tea.steep");

    assertThat(Docs.text(steep.body())).isEqualTo("PARAGRAPH[Waits. See LINK(Pot)[CODE[Pot]].]");
    assertThat(Markup.plainText(steep.summary())).isEqualTo("Waits.");
  }

  @Test
  void aCatalogHasArticlesAndExtensionFiles() throws IOException {
    Files.delete(folder.resolve("pyproject.toml"));
    write(
        "Package.swift",
        "let package = Package(name: \"Lamp\", products: [.library(name: \"Lamp\", targets: [\"Lamp\"])], targets: [.target(name: \"Lamp\")])",
        "Sources/Lamp/Wick.swift",
        "/// Burns. See <doc:Care>.\npublic struct Wick {\n/// Cuts it.\npublic func trim() {}\npublic func light() {}\npublic func snuff() {}\n}\n",
        "Sources/Lamp/Lamp.docc/Care.md",
        "# Taking Care\n\n@Metadata {\n  @PageColor(red)\n}\n\nGently.\n",
        "Sources/Lamp/Lamp.docc/Wick.md",
        "# ``Lamp/Wick``\n\n## Topics\n\n### Upkeep\n\n- ``trim()``\n- ``Wick/light()``\n\n### Reading\n\n- <doc:Care>\n");
    Documentation docs = read();
    ResolvedTopic wick =
        docs.pages().stream()
            .filter(page -> page.kind() == Page.Kind.TYPE)
            .findFirst()
            .orElseThrow()
            .topics()
            .get(0);

    assertThat(body(page(docs, "Care.md"))).isEqualTo("P[Gently.]");
    assertThat(Markup.plainText(wick.body()))
        .isEqualTo("Burns. See Taking Care. Topics Reading Taking Care Gently.");
    assertThat(wick.page().topics())
        .map(ResolvedTopic::title)
        .containsExactly("Wick", "Upkeep", "trim()", "light()", "Instance Methods", "snuff()");
  }

  @Test
  void takesTheInventoriesThatTheRepositoryHolds() throws IOException {
    write(
        "docs/conf.py",
        "project = 'Tea'\nintersphinx_mapping = {'cups': ('https://example.org/cups', (None, 'cups.inv')),\n 'python': ('https://docs.python.org/3', None), 'urns': ('https://example.org/urns', None)}\n",
        "docs/a.rst",
        "A :class:`cups.Mug` or an :class:`urns.Urn`.\n");
    try (OutputStream out = Files.newOutputStream(folder.resolve("docs/cups.inv"))) {
      out.write("# Sphinx inventory version 2\n#\n#\n#\n".getBytes(UTF_8));
      try (OutputStream names = new DeflaterOutputStream(out)) {
        names.write("cups.Mug py:class 1 api.html#$ -\n".getBytes(UTF_8));
      }
    }
    Documentation docs = read();

    assertThat(body(page(docs, "a.rst")))
        .isEqualTo(
            "P[A URL(https://example.org/cups/api.html#cups.Mug)[CODE[cups.Mug]] or an CODE[urns.Urn].]");
    assertThat(Docs.ENGINE.check(docs).diagnostics()).isEmpty();
    assertThat(docs.diagnostics())
        .singleElement()
        .asString()
        .contains("note: names in urns are not linked");
  }

  @Test
  void notesTheInventoriesThatMkDocsWouldDownload() {
    write(
        "mkdocs.yml",
        "plugins:\n- search\n- mkdocstrings:\n    handlers:\n      python:\n        inventories:\n        - https://example.org/objects.inv\n",
        "docs/a.md",
        "# A\n");

    assertThat(read().diagnostics())
        .singleElement()
        .asString()
        .contains("note: names in https://example.org/ are not linked");
  }

  @Test
  void readsTheAttributesAndAnchorsThatVitePressIsSetTo() {
    write(
        "docs/.vitepress/config.ts",
        "export default { markdown: { attrs: { leftDelimiter: '%{', rightDelimiter: '}%' }, anchor: { slugify } } }",
        "docs/a.md",
        "# A\n\n[One](#叶) and [two](#Hot-water-).\n\n### Leaf %{#叶}%\n\n### Hot water?\n");
    Documentation docs = read();

    assertThat(Markup.plainText(page(docs, "a.md").topics().get(0).body()))
        .isEqualToIgnoringWhitespace("One and two. Leaf Hot water?");
    assertThat(Docs.ENGINE.check(docs).diagnostics()).isEmpty();
  }

  @Test
  void quotesThePartsOfACommentAndStringsInBraces() {
    write(
        "tea/cups.py",
        "def fill(level):\n  '''Fills. Slowly.\n\n  Args:\n    level: how high\n  '''\n",
        "docs/a.mdx",
        "[summary,remarks](docblock://cups.py?token=fill)\n\n{\"['x']\"}\n\n[params](docblock://cups.py?token=fill)\n");

    assertThat(body(page(read(), "a.mdx")))
        .isEqualTo("P[Fills. Slowly.] P[['x']] DL[D[TERM[level]P[how high]]]");
  }

  @Test
  void keepsWhatMkDocsLetsPassOrSaysInOtherWords() {
    write(
        "mkdocs.yml",
        MKDOCS,
        "docs/a.md",
        "/// version-added | v2\n///\n\n| a |\n| --- ---|\n| b |\n\n```\nf()  # (1)!\n```\n");

    assertThat(body(page(read(), "a.md"))).contains("Added in v2", "TABLE[", "f()  # (1)]");
  }

  @Test
  void readsTheOtherSpellingsOfMkDocs() {
    write(
        "mkdocs.yml",
        MKDOCS + "  - pymdownx.arithmatex\nnav:\n  - a.md\n  - Shop: https://example.org/#x\n",
        "docs/b.md",
        "Brewed.\n",
        "docs/a.md",
        "\\(x^2\\) `\\(y\\)`\n\n\\[\nz\n\\]\n\n--8<--\nb.md\n--8<--\n");
    Documentation docs = read();

    assertThat(body(page(docs, "a.md")))
        .isEqualTo("P[MATH[x^2] CODE[\\(y\\)]] MATH_BLOCK[z] P[Brewed.]");
    assertThat(docs.menu().get(0).children().get(1).url()).contains("https://example.org/#x");
  }

  @Test
  void givesALinkWithNoWordsItsTitle() {
    write(
        "docs/conf.py",
        SPHINX,
        "docs/b.rst",
        ".. _top:\n\nGo\n==\n",
        "docs/a.md",
        "[](b.rst) [](#top) <project:b.rst>\n");

    assertThat(Markup.plainText(page(read(), "a.md").topics().get(0).body())).isEqualTo("Go Go Go");
  }

  @Test
  void includesAndLinksInRDoc() {
    write(
        "doc/b.rdoc",
        "= B\n",
        "doc/c.txt",
        "Steep.\n",
        "doc/a.rdoc",
        "{One}[rdoc-ref:doc/b.rdoc]\n\n:include: c.txt\n\nPour.\n");

    assertThat(body(page(read(), "a.rdoc"))).matches("P\\[LINK.*One]] P\\[Steep.] P\\[Pour.]");
  }

  @Test
  void keepsALabelThatSpellsItsTarget() {
    write(
        "docs/conf.py",
        SPHINX,
        "docs/a.rst",
        ":ref:`leaf <leaf>` or :ref:`leaf`\n",
        "docs/b.rst",
        ".. _leaf:\n\nAll About Leaves\n================\n");

    assertThat(Markup.plainText(page(read(), "a.rst").topics().get(0).body()))
        .isEqualTo("leaf or All About Leaves");
  }

  @Test
  void anUnknownDirectiveKeepsItsContentAndIsReportedOnce() {
    write(
        "docs/conf.py",
        SPHINX,
        "docs/a.rst",
        ".. magic::\n\n   Kept.\n\n.. magic::\n",
        "docs/b.md",
        "```{magic}\nToo.\n```\n",
        "docs/drafts/c.md",
        "Not yet.\n");
    Documentation docs = read();

    assertThat(body(page(docs, "a.rst")) + body(page(docs, "b.md"))).isEqualTo("P[Kept.]P[Too.]");
    assertThat(docs.diagnostics())
        .filteredOn(note -> note.code().equals("unsupported-markup"))
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("\"magic\"");
    assertThat(docs.pages()).noneMatch(page -> page.path().contains("drafts"));
  }

  @Test
  void anIncludeShowsNothingThatIsIgnoredAndEndsALoop() {
    write(
        "mkdocs.yml",
        MKDOCS,
        ".gitignore",
        "secret.txt\n",
        "secret.txt",
        "hunter2\n",
        "loop.txt",
        "Again\n\n--8<-- \"loop.txt\"\n");

    assertThat(
            shown(
                "docs/a.md",
                "--8<-- \"secret.txt\"¶¶```¶--8<-- \"secret.txt\"¶```¶¶--8<-- \"loop.txt\""))
        .doesNotContain("hunter2")
        .containsOnlyOnce("Again");
    assertThat(findings(read()))
        .anyMatch(message -> message.contains("secret.txt"))
        .contains("loop.txt includes itself");
  }

  @Test
  void anEntryHasItsGeneratorsAnchorAndPrefersWhatIsInNoType() {
    write(
        "mkdocs.yml",
        MKDOCS,
        "tea/more.py",
        "def pour():\n    'Pours all.'\n",
        "docs/a.md",
        "# A\n\n::: pour\n\n[1](#pour) [mapping][] [Later] [x][tea.gone]\n");
    Documentation docs = read();

    assertThat(body(page(docs, "a.md"))).contains("Pours all.");
    assertThat(findings(docs)).containsExactly("<tea.gone> leads nowhere");
  }

  @Test
  void onlyASiteWithADiagramHasItsScript(@TempDir Path out) {
    write("docs/a.md", "# A\n\nx\n");
    Docs.ENGINE.build(read(), "HTML", out);
    assertThat(out.resolve("javascript/diagrams.js")).doesNotExist();

    write("docs/a.md", "# A\n\n```mermaid\ngraph LR\n  a --> b\n```\n");
    Docs.ENGINE.build(read(), "HTML", out);
    assertThat(out.resolve("javascript/diagrams.js")).content().contains("mermaid.initialize");
    assertThat(out.resolve("files/docs/a-md.html"))
        .content()
        .contains("../../javascript/diagrams.js", "<pre class=\"CDiagram\">");
  }

  @Test
  void aNameThatSeveralClassesHaveIsNotCalledDead() {
    write(
        "docs/conf.py",
        SPHINX,
        "tea/more.py",
        "class Pot:\n    pass\n",
        "docs/a.md",
        "# A\n\n{class}`Pot` {class}`Pan` [1](#it's-(hot))\n\n## It's (hot)\n");

    assertThat(findings(read())).singleElement().asString().startsWith("<Pan> leads nowhere");
  }

  @Test
  void aMalformedConfigCostsOnlyTheMenu() {
    write("mkdocs.yml", "nav: [\n", "docs/a.md", "# A\n\nx\n");
    Documentation docs = read();

    assertThat(docs.menu().get(0)).hasToString("Guides[A]");
    assertThat(docs.diagnostics())
        .anyMatch(found -> found.file().endsWith("mkdocs.yml") && found.line() > 0);
  }

  @Test
  void everyFormatShowsTabsAndTheSiteKeepsAddresses(@TempDir Path out) throws IOException {
    write(
        "mkdocs.yml",
        MKDOCS,
        "docs/a.md",
        "# A\n\n=== \"Loose\"\n\n    - Grams\n\n![](https://a.example/b.png?c&d)\n",
        "docs/b.md",
        "# B\n\n!!! note\n    Early.\n\nLate.\n");
    Documentation docs = read();

    for (String format : List.of("HTML", "Markdown", "MediaWiki", "MoinMoin")) {
      Docs.ENGINE.build(docs, format, out.resolve(format));
      assertThat(Docs.contents(out.resolve(format)).values())
          .as(format)
          .anyMatch(
              text -> text.matches("(?s).*Loose.*(?:<li>|[-*] )Grams.*a\\.example/b\\.png.*"));
    }
    String address = page(docs, "a.md").address();
    assertThat(out.resolve("HTML/" + address + ".html"))
        .content()
        .contains(
            "class=\"CTab\"",
            "rel=\"next\"",
            "<img src=\"https://a.example/b.png?c&amp;d\" referrerpolicy")
        .doesNotContain("rel=\"prev\"");
    assertThat(out.resolve("HTML/a/index.html"))
        .content()
        .contains("href=\"../" + address + ".html\"");
    assertThat(Markup.plainText(page(docs, "b.md").topics().get(0).summary())).isEqualTo("Late.");
  }
}
