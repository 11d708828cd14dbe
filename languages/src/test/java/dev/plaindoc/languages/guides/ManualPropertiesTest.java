package dev.plaindoc.languages.guides;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No mixture of the generators' syntax makes a reader fail or hang. */
class ManualPropertiesTest {
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\n",
          "\n\n",
          "\n\n",
          "    ",
          "  ",
          " ",
          "word",
          "# T",
          "- ",
          "> ",
          ": ",
          "---",
          "===",
          "|",
          "\\",
          "\"",
          "'",
          "`",
          "```",
          "[",
          "]",
          "(",
          ")",
          "{",
          "}",
          "$",
          "$$",
          "<",
          ">",
          "\t",
          "!!! note",
          "??? tip \"a\"",
          "=== \"b\"",
          ":::",
          "::: a.b",
          ":::tip",
          ":::{note}",
          "```{eval-rst}",
          "```{glossary}",
          "```{list-table}",
          "/// tab | c",
          "///",
          "(x)=",
          "{#id}",
          "{ref}`x`",
          "{{ v }}",
          "[a][b]",
          "[^1]",
          "[^1]: n",
          "[b]: c",
          "--8<-- \"p.txt\"",
          "{{#include p.txt:2:1}}",
          "<Tabs>",
          "</Tabs>",
          "<Tab>",
          "</Tab>",
          "<Callout title=\"t\">",
          "<A b={",
          "import {",
          "@Row {",
          "@Tab(\"a\") {",
          "``A/b``",
          "<doc:a>",
          "<div markdown>",
          "# [t](#tab/t)",
          ".. note::",
          ".. include:: p.txt",
          ".. literalinclude:: p.txt",
          ".. c:function:: ",
          ".. csv-table::",
          ".. toctree::",
          ".. autoclass:: a",
          ".. glossary::",
          "\n   :lines: 3-1,9",
          "\n   :end-before: b",
          "\n   :members: a,",
          ".. |s| replace:: |s|",
          "|s|",
          ":doc:`/`",
          "x = ",
          "sidebar: ",
          "docs: {",
          "items: [");

  @ParameterizedTest
  @CsvSource({
    "mkdocs.yml, md",
    "docs/conf.py, md",
    "docs/conf.py, rst",
    "docusaurus.config.js, mdx",
    "docs/.vitepress/config.js, md",
    "docs/docfx.json, md",
    "docs/a.docc/x.txt, md"
  })
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anyPageIsRead(String config, String extension, @TempDir Path folder) {
    Random random = new Random(config.length() + extension.length());
    Docs.write(
        folder,
        config,
        config.endsWith(".yml") ? "site_name: a\n" : "project = 'a'\n" + text(random));
    Docs.write(folder, "sidebars.js", "export default {" + text(random));
    String pages = config.contains(".docc") ? "docs/a.docc/" : "docs/";
    Docs.write(folder, pages + "p.txt", "a\nb\n");
    Docs.write(folder, "a.js", "/** A. */\nexport function a() {}\n");
    for (int i = 0; i < 300; i++) {
      Docs.write(folder, pages + "p" + i + "." + extension, "first\n\n" + text(random));
    }
    Documentation docs = Docs.of(Docs.ENGINE.discover(folder));

    assertThat(Docs.ENGINE.check(docs).diagnostics())
        .noneMatch(found -> found.code().equals("failure") || found.code().equals("plugin"));
    assertThat(docs.pages())
        .filteredOn(page -> page.kind() == Page.Kind.GUIDE)
        .hasSize(300)
        .allMatch(page -> Markup.plainText(page.topics().get(0).body()).contains("first"));
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(25), 0, PIECES.size())
        .mapToObj(i -> (random.nextInt(3) == 0 ? "\n" : "") + PIECES.get(i))
        .collect(Collectors.joining());
  }
}
