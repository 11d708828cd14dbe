package dev.plaindoc.text.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.text.pages.MediaFiles;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Writes markup, and reads it back with a CommonMark parser. */
class MarkdownBlockWriterTest {
  static Element render(String markdown) {
    var extensions = List.of(TablesExtension.create());
    var document =
        Jsoup.parse(
            HtmlRenderer.builder()
                .extensions(extensions)
                .build()
                .render(Parser.builder().extensions(extensions).build().parse(markdown)));
    document.outputSettings().prettyPrint(false);
    return document.body();
  }

  private static String write(Markup... blocks) {
    return new MarkdownBuilder().writer("files/a", new MediaFiles(null)).blocks(List.of(blocks), 3);
  }

  private static Markup node(Kind kind, Object... children) {
    return Markup.of(
        kind,
        Stream.of(children)
            .map(child -> child instanceof Markup markup ? markup : Markup.ofText((String) child))
            .toList());
  }

  private static Markup holding(Kind kind, Object... inline) {
    return node(kind, node(Kind.PARAGRAPH, inline));
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.strings()
        .withChars("a1 \\`*_[]()<>&|~$#-+=.!;")
        .ofMinLength(1)
        .ofMaxLength(8)
        .map(text -> text.strip().replaceAll(" +", " "))
        .filter(text -> !text.isEmpty());
  }

  @Property(seed = "8", tries = 500)
  void textStaysTextInEveryBlock(@ForAll("awkward") String text) {
    Element page =
        render(
            write(
                node(Kind.PARAGRAPH, text),
                node(Kind.HEADING, text),
                node(Kind.BULLET_LIST, holding(Kind.ITEM, text)),
                node(
                    Kind.TABLE,
                    node(
                        Kind.ROW,
                        holding(Kind.CELL, text),
                        holding(Kind.CELL, node(Kind.CODE, text)))),
                Markup.of(Kind.CODE_BLOCK, text, "", List.of())));
    assertThat(page.select("body > p, h3, li, td, pre").eachText())
        .containsExactly(text, text, text, text, text, text);
  }

  @Property(seed = "8", tries = 500)
  void stylesHoldNextToAnything(
      @ForAll("awkward") String before, @ForAll("awkward") String inside) {
    Markup link =
        Markup.of(Kind.URL, "", "https://example.com/a_(b) c", List.of(Markup.ofText(inside)));
    Element page =
        render(
            write(
                node(
                    Kind.PARAGRAPH,
                    before,
                    node(Kind.BOLD, inside),
                    node(Kind.ITALIC, inside),
                    before,
                    node(Kind.CODE, inside),
                    node(Kind.CODE, inside),
                    before,
                    link)));
    assertThat(page.select("b, strong, i, em, code, a").eachText())
        .containsExactly(inside, inside, inside, inside, inside);
    assertThat(page.text())
        .isEqualTo(before + inside + inside + before + inside + inside + before + inside);
    assertThat(page.select("a").attr("href")).isEqualTo("https://example.com/a_%28b%29%20c");
  }

  @Test
  void listsInARowStayApart() {
    Markup list = node(Kind.BULLET_LIST, holding(Kind.ITEM, "a"));
    assertThat(write(list, list, list)).isEqualTo("- a\n\n+ a\n\n- a");
  }

  @Test
  void nestsBlocksInItems() {
    Markup code = Markup.of(Kind.CODE_BLOCK, "a\n\n```", "C#", List.of());
    Markup list =
        Markup.of(
            Kind.NUMBERED_LIST,
            "9",
            "",
            List.of(
                holding(Kind.ITEM, "nine"), node(Kind.ITEM, node(Kind.PARAGRAPH, "ten"), code)));
    assertThat(write(list))
        .isEqualTo("9. nine\n10. ten\n\n    ````csharp\n    a\n\n    ```\n    ````");
  }

  @Test
  void padsCellsThatSpan() {
    Markup tall = Markup.of(Kind.CELL, "2x2", "", List.of(node(Kind.PARAGRAPH, "big")));
    assertThat(
            write(
                node(
                    Kind.TABLE,
                    node(Kind.ROW, tall, holding(Kind.CELL, "a")),
                    node(Kind.ROW, holding(Kind.CELL, "b")))))
        .isEqualTo("|  |  |  |\n| --- | --- | --- |\n| big |  | a |\n|  |  | b |");
  }

  @Test
  void dropsLinksThatCouldRunAScript() {
    assertThat(
            write(
                node(
                    Kind.PARAGRAPH,
                    Markup.of(
                        Kind.URL, "", "javascript:alert(1)", List.of(Markup.ofText("click"))))))
        .isEqualTo("click");
  }

  @Test
  void marksCautions() {
    assertThat(write(holding(Kind.CAUTION, "Hot."))).isEqualTo("> [!WARNING]\n> Hot.");
  }

  @Test
  void aFenceHasOnlyTheNameOfItsLanguage() {
    assertThat(Stream.of("{note}", "F#", "objective-c++", "a`b"))
        .extracting(name -> write(Markup.of(Kind.CODE_BLOCK, "x", name, List.of())).strip())
        .containsExactly(
            "```note\nx\n```", "```fsharp\nx\n```", "```objective-c++\nx\n```", "```ab\nx\n```");
  }
}
