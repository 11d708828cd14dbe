package dev.plaindoc.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargePageTest {
  @TempDir Path folder;

  private BuiltSite build(String name, int count, String member, boolean library)
      throws IOException {
    String members =
        IntStream.range(0, count).mapToObj(member::formatted).collect(Collectors.joining());
    BuiltSite site =
        new BuiltSite(folder)
            .source(
                name,
                library ? "package p; /** Big. */ public class Big {" + members + "}" : members);
    site.settings = project -> project.apiOnly(library);
    assertThat(site.build().report.diagnostics()).isEmpty();
    site.files()
        .forEach(
            (path, text) ->
                assertThat(path.endsWith(".html") ? text.length() : 0)
                    .as(path)
                    .isLessThan(1_000_000));
    return site;
  }

  @Test
  void aHugeTypeIsSplitAndItsFirstPageLeadsToEveryAnchor() throws IOException {
    String text = "Does it. " + "Some more words. ".repeat(100) + "See {@link #m0}.";
    BuiltSite site = build("Big.java", 700, "/** " + text + " */ public void m%d() {}\n", true);
    assertThat(site.page("p/Big.html").select(".SEntry a")).hasSizeGreaterThanOrEqualTo(700);
    String href = site.page("p/Big.html").getElementById("m699()").attr("href");
    assertThat(href).matches("Big~\\d\\.html#m699\\(\\)");
    String part = "p/" + href.replaceFirst("#.*", "");
    assertThat(site.page(part).getElementById("m699()").className()).isEqualTo("CTitle");
    assertThat(site.page(part).select("a.LFunction").eachAttr("href"))
        .containsOnly("Big.html#m0()");
  }

  @Test
  void anchorsThatDoNotFitAreListedInAScript() throws IOException {
    BuiltSite site =
        build("big.h", 9_000, "#define A_RATHER_LONG_NAME_OF_A_REGISTER_%d 1\n", false);
    assertThat(site.page("files/big-h.html").select("nav.parts[data-anchors] li"))
        .hasSizeGreaterThan(3);
    assertThat(
            site.text("files/big-h~anchors.js")
                .contains("\"A_RATHER_LONG_NAME_OF_A_REGISTER_8999\""))
        .isTrue();
  }
}
