package dev.plaindoc.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.html.markup.Html;
import dev.plaindoc.html.markup.PageLinks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostileTextTest {
  private static final String TRAP = "\"'><img src=x onerror=alert(1)></script>{{ root }}";

  @TempDir Path folder;

  @Test
  void textStaysTextEverywhere() throws IOException {
    BuiltSite site =
        new BuiltSite(folder)
            .source(
                "a'&#%.c",
                "// Class: "
                    + TRAP
                    + "\n// "
                    + TRAP
                    + "\n// > "
                    + TRAP
                    + "\n\n// Function: f\n// Does.\nvoid f(char *s = \"<img>\");\n")
            .config("Menu.txt", "Text: <img src=x>\n");
    site.site.title(TRAP).subtitle(TRAP).footer(TRAP);
    List<String> pages =
        site.build().files().keySet().stream().filter(path -> path.endsWith(".html")).toList();
    assertThat(pages).hasSizeGreaterThan(4);
    for (String path : pages) {
      Document page = site.page(path);
      assertThat(page.select("img, [onerror], script:not([src])")).as(path).isEmpty();
      assertThat(page.select(".MTitle").text()).isEqualTo(TRAP);
    }
  }

  @Test
  void linksOnlyToHarmlessSchemes() throws IOException {
    BuiltSite site =
        new BuiltSite(folder)
            .source(
                "A.java",
                "/** <a href='javascript:alert(1)'>one</a> <a href='DATA:text/html,x'>two</a> <a href='HTTPS://example.com/?a&amp;b'>three</a> */\nclass A {}")
            .config("Menu.txt", "Link: Bad (javascript:alert)\nLink: Good (https://example.com)\n")
            .build();
    Document page = site.page("files/A-java.html");
    assertThat(page.select(".CBody p").text()).isEqualTo("one two three");
    assertThat(page.select(".CBody a").eachAttr("href"))
        .containsExactly("HTTPS://example.com/?a&b");
    assertThat(site.text("menu/files.js"))
        .contains(
            "[\"Text\",\"Bad\",\"\",\"\"]", "[\"Link\",\"Good\",\"https://example.com\",\"\"]");
  }

  @Test
  void keepsOtherScriptsInTypesTitlesAndText() throws IOException {
    BuiltSite site = new BuiltSite(folder).source("u.txt", "Größe: Maß 😀\nVier 😀<&😀.\n");
    site.settings = project -> project.topicType("Größe", type -> type.keyword("größe"));
    assertThat(site.build().page("files/u-txt.html").select(".CGröße").text())
        .isEqualTo("Maß 😀 Vier 😀<&😀.");
  }

  @Property(seed = "4", tries = 200)
  void escapedTextReadsBack(@ForAll("awkward") String text) {
    String escaped = Html.escape(text);
    Document page = org.jsoup.Jsoup.parse("<p title=\"" + escaped + "\">" + escaped + "</p>");
    assertThat(page.selectFirst("p").wholeText()).isEqualTo(text);
    assertThat(page.selectFirst("p").attr("title")).isEqualTo(text);
  }

  @Property(seed = "4", tries = 200)
  void linksLeadToTheirFiles(@ForAll("paths") String from, @ForAll("paths") String to) {
    java.net.URI page = java.net.URI.create("file:/site/" + PageLinks.encode(from) + ".html");
    assertThat(page.resolve(new PageLinks(from).toPage(to)).getPath())
        .isEqualTo("/site/" + to + ".html");
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.strings().withChars("<>&\"'amp;#/p é倉").ofMaxLength(12);
  }

  @Provide
  Arbitrary<String> paths() {
    return Arbitraries.of("a", "ab", "c:d", "é #", "50%?")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(parts -> String.join("/", parts));
  }
}
