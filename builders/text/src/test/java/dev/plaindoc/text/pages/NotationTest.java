package dev.plaindoc.text.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.api.output.PageReader.Section;
import dev.plaindoc.text.markdown.MarkdownBuilder;
import dev.plaindoc.text.wiki.MediaWikiBuilder;
import dev.plaindoc.text.wiki.MoinMoinBuilder;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes markup in each notation and reads it back. */
class NotationTest {
  static List<Notation> notations() {
    return List.of(new MarkdownBuilder(), new MediaWikiBuilder(), new MoinMoinBuilder());
  }

  private static Markup node(Kind kind, Object... children) {
    return Markup.of(
        kind,
        Stream.of(children)
            .map(child -> child instanceof Markup markup ? markup : Markup.ofText((String) child))
            .toList());
  }

  private static Markup text(Object... inline) {
    return node(Kind.PARAGRAPH, inline);
  }

  private static Markup code(String code) {
    return Markup.of(Kind.CODE_BLOCK, code, "", List.of());
  }

  private static String write(Notation notation, List<Markup> blocks) {
    return notation.writer("files/a", new MediaFiles(null)).blocks(blocks, 3);
  }

  private static void assertReadsBack(Notation notation, Markup... blocks) {
    String written = write(notation, List.of(blocks));
    assertThat(notation.parse(written).toString())
        .as(written)
        .isEqualTo(List.of(blocks).toString());
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.of(
            "a",
            "1",
            "WikiWord",
            " ",
            "''",
            "'",
            "\\",
            "`",
            "*",
            "_",
            "__",
            "[",
            "]",
            "(",
            ")",
            "<",
            ">",
            "<b>",
            "&",
            "&lt;",
            "|",
            "~",
            "$",
            "#",
            "-",
            "+",
            "=",
            ".",
            "!",
            ";",
            ":",
            "{",
            "}",
            "^",
            ",",
            "/")
        .list()
        .ofMinSize(1)
        .ofMaxSize(6)
        .map(parts -> String.join("", parts).strip().replaceAll(" +", " "))
        .filter(words -> !words.isEmpty());
  }

  @Property(seed = "9", tries = 1000)
  void punctuationReadsBackFromEveryBlock(
      @ForAll("awkward") String words, @ForAll("awkward") String other) {
    for (Notation notation : notations()) {
      assertReadsBack(
          notation,
          text(words),
          node(Kind.HEADING, words),
          node(Kind.BULLET_LIST, node(Kind.ITEM, text(words), text(other), code(words))),
          code(words + "\n" + other),
          node(Kind.DEFINITION_LIST, node(Kind.DEFINITION, node(Kind.TERM, "term"), text(words))),
          node(
              Kind.TABLE,
              node(Kind.ROW, node(Kind.CELL, text(words)), node(Kind.CELL, text(other)))),
          text(
              other,
              node(Kind.BOLD, words),
              node(Kind.ITALIC, words),
              other,
              node(Kind.UNDERLINE, words),
              other));
    }
  }

  @Property(seed = "9", tries = 1000)
  void anyTextCanBeRead(@ForAll("awkward") String one, @ForAll("awkward") String two) {
    for (Notation notation : notations()) {
      assertThat(Markup.plainText(notation.parse(one + "\n " + two + "\n\nlast"))).endsWith("last");
    }
  }

  @ParameterizedTest
  @MethodSource("notations")
  void nestedListsAndLinksReadBack(Notation notation) {
    Markup url =
        Markup.of(Kind.URL, "", "https://example.com/?a=b", List.of(Markup.ofText("the site")));
    Markup mail = Markup.of(Kind.EMAIL, "", "me@example.com", List.of(Markup.ofText("me")));
    Markup inner =
        node(
            Kind.NUMBERED_LIST,
            node(Kind.ITEM, text("one")),
            node(Kind.ITEM, text(node(Kind.BOLD, node(Kind.ITALIC, "two")))));
    assertReadsBack(
        notation,
        node(
            Kind.BULLET_LIST,
            node(Kind.ITEM, text(url), inner),
            node(Kind.ITEM, text(mail, " x", node(Kind.SUPERSCRIPT, "2")))),
        node(
            Kind.DEFINITION_LIST,
            node(Kind.DEFINITION, node(Kind.TERM, "a"), text(node(Kind.CODE, "x < 1")), inner),
            node(Kind.DEFINITION, node(Kind.TERM, "b"))),
        node(Kind.QUOTE, text("said"), text("twice")));
    Markup link = Markup.of(Kind.LINK, "", "files/b", List.of(Markup.ofText("Till")));
    assertThat(notation.parse(write(notation, List.of(text(link, "s")))))
        .hasToString("[PARAGRAPH[LINK[Till]s]]");
  }

  @Test
  void equationsReadBack() {
    for (Notation notation : List.of(new MarkdownBuilder(), new MediaWikiBuilder())) {
      assertReadsBack(
          notation,
          text("If ", Markup.of(Kind.MATH, "a_1 < b", "", List.of()), " costs $5"),
          Markup.of(Kind.MATH_BLOCK, "\\frac{1}{2}", "", List.of()));
    }
  }

  @Test
  void moinCodeCannotChooseItsParser() {
    assertThat(write(new MoinMoinBuilder(), List.of(code("#!html\n}}}"))))
        .isEqualTo("{{{{#!highlight text numbers=disable\n#!html\n}}}\n}}}}");
  }

  @ParameterizedTest
  @MethodSource("notations")
  void deepNestingKeepsItsWords(Notation notation) {
    for (String mark : List.of("> ", "*", "<b>", "[[")) {
      assertThat(Markup.plainText(notation.parse(mark.repeat(3000) + " word"))).contains("word");
    }
  }

  @ParameterizedTest
  @MethodSource("notations")
  void sectionsKnowWhetherTheyWereEdited(Notation notation) {
    SectionMarkers sections = new SectionMarkers(notation);
    String empty = sections.mark("B.g--", "id", List.of(), "");
    List<Markup> body = List.of(text("Opens it."), code(empty));
    String page =
        "Head\n\n"
            + sections.mark("A.f", "id", body, write(notation, body))
            + "\n\nBetween\n\n"
            + sections.mark("C", "id", List.of(), "")
            + "\n";

    assertThat(sections.read(page)).map(Section::anchor).containsExactly("A.f", "C");
    assertThat(sections.read(page.replace("\n", "  \n")))
        .map(Section::isEdited)
        .containsExactly(false, false);
    List<Section> edited = sections.read(page.replace("Opens it.", "Shuts\nit."));
    assertThat(edited).map(Section::isEdited).containsExactly(true, false);
    assertThat(edited.get(0).body().get(0)).hasToString("PARAGRAPH[Shuts it.]");
    assertThat(edited.get(0).revision())
        .isEqualTo(sections.read(page).get(0).revision())
        .isNotEqualTo(
            sections
                .read(sections.mark("A.f", "id", List.of(text("Other.")), "Other."))
                .get(0)
                .revision());
  }

  @ParameterizedTest
  @MethodSource("notations")
  void aSectionThatLostItsEndIsStillFound(Notation notation) {
    SectionMarkers sections = new SectionMarkers(notation);
    String page =
        sections.mark("A", "id", List.of(), "").lines().findFirst().orElseThrow()
            + "\nNew words.\n"
            + sections.mark("B", "id", List.of(), "");
    assertThat(sections.read(page))
        .map(section -> section.anchor() + section.body())
        .containsExactly("A[PARAGRAPH[New words.]]", "B[]");
  }

  @Test
  void aNumberedListKeepsItsFirstNumber() {
    List<Markup> list =
        List.of(Markup.of(Kind.NUMBERED_LIST, "5", "", List.of(node(Kind.ITEM, text("a")))));
    assertThat(notations())
        .map(notation -> write(notation, list))
        .satisfiesExactly(
            markdown -> assertThat(markdown).isEqualTo("5. a"),
            mediaWiki -> assertThat(mediaWiki).isEqualTo("# <li value=\"5\">a</li>"),
            moin -> assertThat(moin).isEqualTo(" 1.#5 a"));
  }

  @Test
  void aMoinHeaderCellStartsWithItsText() {
    Markup table = node(Kind.TABLE, node(Kind.ROW, node(Kind.HEADER_CELL, text("Size"))));
    assertThat(write(new MoinMoinBuilder(), List.of(table))).isEqualTo("|| '''Size''' ||");
  }

  @Test
  void mediaWikiKeepsTheUnderscoresOfAnAnchor() {
    Markup anchor = Markup.of(Kind.ANCHOR, List.of()).withAnchor("__init__");
    assertThat(write(new MediaWikiBuilder(), List.of(text(anchor, "x"))))
        .matches("<span id=\"\\.5F.*init.*\\.5F\"></span>x")
        .doesNotContain("__");
  }

  @Test
  void gitHubFindsNoAutolinkThatHoldsAnEscape() {
    Markup words = text("See https://example.org/a_*b*");
    assertThat(write(new MarkdownBuilder(), List.of(words))).doesNotContain("https://");
    assertReadsBack(new MarkdownBuilder(), words);
  }
}
