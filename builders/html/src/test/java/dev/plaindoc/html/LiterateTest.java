package dev.plaindoc.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiterateTest {
  @TempDir Path folder;
  private BuiltSite site;

  @BeforeEach
  void start() throws IOException {
    site = new BuiltSite(folder);
  }

  private Document guide(String text) throws IOException {
    return site.source("a.md", text).build().page("files/a-md.html");
  }

  @Test
  void aGuideReadsAsAnArticle() throws IOException {
    Document page =
        guide("# Guide\n\nText.\n\n## One\n\n### Deep\n\n#### Deeper\n\n## Two\n\n## Three\n");
    assertThat(page.select("main :is(h1, h2, h3, h4)"))
        .map(heading -> heading.tagName() + heading.text())
        .containsExactly("h1Guide", "h2One", "h3Deep", "h4Deeper", "h2Two", "h2Three");
    assertThat(page.select(".Summary")).isEmpty();
  }

  @Test
  void equationsBecomeMathMl() throws IOException {
    Document page = guide("# A\n\nSo $`x^2 \\to y`$.\n\n```math\n\\frac{a}{-b} < f(1, 2)\n```\n");
    assertThat(page.select("math"))
        .map(math -> math.attr("display") + ":" + math.wholeText())
        .containsExactly(":x2→y", "block:a−b<f(1,2)");
    assertThat(page.select("math msup, math mfrac")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\binom{n}{k} \\bmod 2",
        "\\text{if } \\lVert x \\rVert \\gt 0",
        "\\displaystyle\\sum\\limits_i \\big( x \\big)",
        "\\begin{aligned} a &= b \\\\ c &= d \\end{aligned}"
      })
  void knowsCommonCommandsOfAmsmath(String tex) throws IOException {
    assertThat(guide("# A\n\n```math\n" + tex + "\n```\n").select("math")).hasSize(1);
    assertThat(site.report.diagnostics()).isEmpty();
  }

  @Test
  void aFaultyEquationIsShownAsTypedAndReported() throws IOException {
    assertThat(guide("# A\n\nSo $`\\frob <x>`$.\n").select(".CTeX").text()).isEqualTo("\\frob <x>");
    assertThat(site.report.diagnostics())
        .map(Diagnostic::toString)
        .containsExactly(
            site.sources.resolve("a.md")
                + ":3: warning: the equation \"\\frob <x>\" is shown as typed: the command \\frob is unknown");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\xmlInlineElement{http://www.w3.org/1999/xhtml}{script}{alert(1)}",
        "\\mbox{\\href{javascript:alert(1)}}",
        "x \\] \\href{javascript:alert(1)} \\[ y",
        "\\newcommand{\\a}{\\a\\a}\\a"
      })
  void texCannotMakeOtherElements(String tex) throws IOException {
    Document page = guide("# A\n\n```math\n" + tex + "\n```\n");
    assertThat(page.select(".CEquation")).hasSize(1);
    assertThat(page.select("main script, main [href]")).isEmpty();
  }

  @Test
  void showsVideos() throws IOException {
    site.source("demo.mp4", "frames");
    assertThat(
            guide("# A\n\n![The demo](demo.mp4)\n")
                .select("figure:has(figcaption) video[controls]")
                .attr("src"))
        .isEqualTo("demo.mp4");
    assertThat(site.text("files/demo.mp4")).isEqualTo("frames");
  }

  @Test
  void aListingHasProseBesideNumberedCode() throws IOException {
    site.settings = project -> project.sourceView(true).documentedOnly(true);
    site.source("lib/bare.c", "int x;\n")
        .source(
            "a.c",
            "// Function: f\n// Does *it*.\nint f() {\n\n  // Then we stop and leave.\n  return 1 < 2;\n}\n")
        .build();
    Document listing = site.page("source/a-c.html");
    assertThat(listing.select(".passage > .CBody").eachText())
        .containsExactly("Function: f Does it.", "Then we stop and leave.");
    assertThat(listing.select("pre code"))
        .map(code -> code.wholeText())
        .containsExactly("int f() {", "  return 1 < 2;\n}");
    assertThat(listing.select("pre .SHKeyword").eachText()).containsExactly("int", "return");
    assertThat(listing.select(".numbers a").eachText()).containsExactly("3", "6", "7");
    assertThat(listing.select("main [id^=L]").eachAttr("id"))
        .containsExactly("L1", "L2", "L3", "L4", "L5", "L6", "L7");
    assertThat(listing.select(".CHeading a").eachAttr("href"))
        .containsExactly("../files/a-c.html#f");
    assertThat(site.page("files/a-c.html").select(".CFunction .source").attr("href"))
        .isEqualTo("../source/a-c.html#L3");

    assertThat(site.page("index.html").select("a.more").eachAttr("href"))
        .contains("folders/source.html");
    assertThat(site.page("folders/source/lib.html").select(".listing a").eachAttr("href"))
        .containsExactly("../../source/lib/bare-c.html");
  }

  @Test
  void aDocstringStandsBesideItsOwnFunction() throws IOException {
    site.settings = project -> project.sourceView(true);
    String source =
        "@cache\ndef one(a,\n        b):\n    \"\"\"First.\"\"\"\n    return 1\n\ndef two():\n    \"\"\"Second.\"\"\"\n";
    Document page = site.source("m.py", source).build().page("source/m-py.html");
    assertThat(page.select(".passage"))
        .map(
            passage ->
                passage.select(".CBody").text()
                    + "|"
                    + passage.select(".numbers a").eachText()
                    + passage.selectFirst("pre").wholeText())
        .containsExactly(
            "m.py one First.|[1, 2, 3, 5]@cache\ndef one(a,\n        b):\n    return 1",
            "two Second.|[7]def two():");
    assertThat(page.select(".lines [id]")).hasSize(8);
  }
}
