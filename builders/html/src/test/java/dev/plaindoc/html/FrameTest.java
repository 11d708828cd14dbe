package dev.plaindoc.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
  private static final String PAGE = "files/a-txt.html";

  @TempDir Path folder;
  private BuiltSite site;

  @BeforeEach
  void writeSource() throws IOException {
    site = new BuiltSite(folder).source("a.txt", "Class: A & B\nText.\n");
  }

  @Test
  void linksStylesInOrder() throws IOException {
    site.config("Mine.css", "p { color: red }")
        .site
        .styles(List.of("Default", "small", "Roman", "Letter", "Own.ttf", "Mine"));
    assertThat(site.build().page(PAGE).select("link[rel=stylesheet]").eachAttr("href"))
        .containsExactly(
            "../styles/main.css",
            "../styles/1.css",
            "../styles/2.css",
            "../styles/3.css",
            "../styles/4.css");
    assertThat(site.text("styles/2.css")).contains("--font-size: 0.875rem");
    assertThat(site.text("styles/3.css")).contains("serif");
    assertThat(site.text("styles/4.css")).isEqualTo("p { color: red }");
    assertThat(site.report.diagnostics()).isEmpty();
  }

  @Test
  void warnsOfAMissingStyle() {
    site.site.styles(List.of("Gone"));
    assertThat(site.build().report.diagnostics())
        .map(Diagnostic::toString)
        .containsExactly(
            site.project.resolve("Gone.css")
                + ": warning: there is no style \"Gone\": use Default, Small, Roman or a CSS file in the project folder");
  }

  @Test
  void framedHtmlIsTheSameSite() throws IOException {
    Path framed = folder.resolve("framed");
    site.settings = project -> project.output("framedhtml", framed);
    site.build();
    assertThat(framed.resolve(PAGE)).content(UTF_8).isEqualTo(site.text(PAGE));
  }

  @Test
  void pebbleFillsTheBuiltInTemplateAsTheShortcutDoes() throws IOException {
    Map<String, String> plain = site.build().files();
    assertThat(
            site.config("Templates/page.html", "{% extends \"default/page.html\" %}")
                .build()
                .files())
        .isEqualTo(plain);
    assertThat(site.report.diagnostics()).isEmpty();
  }

  @Test
  void everyPageFollowsAnIncludedTemplate() throws IOException {
    site.config(
        "Templates/page.html",
        "{% extends \"default/page.html\" %}{% block footer %}{% include \"foot.html\" %}{% endblock %}");
    assertThat(
            site.config("Templates/foot.html", "Old {{ pageTitle }}")
                .build()
                .page(PAGE)
                .select("#Footer")
                .text())
        .isEqualTo("Old A & B");
    site.config("Templates/foot.html", "Much newer").build();
    for (String path : List.of(PAGE, "index.html", "index/General.html", "folders/index.html")) {
      assertThat(site.page(path).select("#Footer").text()).isEqualTo("Much newer");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {{ titel }}                   | 2 | titel
      {% frobnicate %}              | 2 | frobnicate
      {% include "../Secret.txt" %} | 0 | there is no template "../Secret.txt" in this folder
      {% include "page.html" %}     | 0 | includes or extends itself
      """)
  void reportsAFaultyTemplateAndBuildsWithoutIt(String fault, int line, String cause)
      throws IOException {
    site.config("Secret.txt", "secret").config("Templates/page.html", "<html>\n" + fault).build();
    assertThat(site.report.diagnostics())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.file())
                  .isEqualTo(site.project.resolve("Templates/page.html").toString());
              assertThat(problem.line()).isEqualTo(line);
              assertThat(problem.message()).contains(cause);
            });
    assertThat(site.page(PAGE).selectFirst("h1").ownText()).isEqualTo("A & B");
  }
}
