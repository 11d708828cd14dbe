package dev.plaindoc.core.comment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
  private static String body(String text) {
    return Docs.text(
        Docs.ENGINE
            .parse(Project.builder().source("a.txt", "Topic: T\n" + text).build())
            .files()
            .get(0)
            .topics()
            .get(0)
            .body());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          one\\ntwo\\n\\nthree => PARAGRAPH[one two] PARAGRAPH[three]
          a *b c* _d_e_ _f g_h_ => PARAGRAPH[a BOLD[b c] UNDERLINE[d e] UNDERLINE[f g_h]]
          2*3*4 **x** a * b * __init__ => PARAGRAPH[2*3*4 **x** a * b * __init__]
          `a *b* <c>` => PARAGRAPH[CODE[a *b* LINK(c)[c]]]
          x<a> <b>x <c>= <d>s <e->f> <g<h>> => PARAGRAPH[x<a> <b>x <c>= LINK(d)[d]s LINK(e->f)[e->f] LINK(g<h>)[g<h>]]
          (http://a.org/x_(y)). b@c.org. => PARAGRAPH[(URL(http://a.org/x_(y))[http://a.org/x_(y)]). EMAIL(b@c.org)[b@c.org].]
          <the site: https://a.org> <me at b@c.org> => PARAGRAPH[URL(https://a.org)[the site] EMAIL(b@c.org)[me]]
          Head:\\ntext\\nnot one: => HEADING[Head] PARAGRAPH[text not one:]
          - a\\n  - b\\n\\n  c\\n- d\\n\\ne => BULLET_LIST[ITEM[PARAGRAPH[a]BULLET_LIST[ITEM[PARAGRAPH[b]]]PARAGRAPH[c]]ITEM[PARAGRAPH[d]]] PARAGRAPH[e]
          x - a\\n  more\\nf(1 - 2) - b => DEFINITION_LIST[DEFINITION[TERM[x]PARAGRAPH[a more]]DEFINITION[TERM[f(1 - 2)]PARAGRAPH[b]]]
          text\\nx - a => PARAGRAPH[text x - a]
          x - a\\n(code)\\nc\\n(end)\\ny - b => DEFINITION_LIST[DEFINITION[TERM[x]PARAGRAPH[a]]] CODE_BLOCK(code)[c] DEFINITION_LIST[DEFINITION[TERM[y]PARAGRAPH[b]]]
          1. a\\n2. b => NUMBERED_LIST[ITEM[PARAGRAPH[a]]ITEM[PARAGRAPH[b]]]
          1. a\\n\\ntext\\n\\n2. b => PARAGRAPH[1. a] PARAGRAPH[text] PARAGRAPH[2. b]
          > a\\n\\n| b => CODE_BLOCK(>)[a] CODE_BLOCK(>)[b]
          (start Toy code)\\na\\n(toy)\\nb\\n(done) => CODE_BLOCK(Toy)[a] CODE_BLOCK(Toy)[b]
          === text ===\\n----\\n=== => CODE_BLOCK[----]
          (code)\\nFunction: inside => CODE_BLOCK(code)[Function: inside]
          (C)\\nprose => PARAGRAPH[(C) prose]
          a | b\\n--|--\\nc | d => TABLE[ROW[HEADER_CELL[PARAGRAPH[a]]HEADER_CELL[PARAGRAPH[b]]]ROW[CELL[PARAGRAPH[c]]CELL[PARAGRAPH[d]]]]
          Look (see i/q.png). => PARAGRAPH[Look IMAGE_LINK(i/q.png)[(see q)].] IMAGE(i/q.png)[q]
          $a and $b, $`x_1`$ => PARAGRAPH[$a and $b, MATH[x_1]]
          $$\\na\\n+ b\\n$$ => MATH_BLOCK[a + b]
          (snippet a.js#x) => SNIPPET(a.js#x)[]
          """)
  void reads(String text, String expected) {
    assertThat(body(text.replace("\\n", "\n"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          One. Two. => One.
          Use it, e.g. here! Now. => Use it, e.g. here!
          Version 1.5 (or so.) Then. => Version 1.5 (or so.)
          Returns:\\nA *thing*. More. => A thing.
          - a list => ''
          """)
  void summaryIsTheFirstSentence(String text, String expected) {
    Documentation docs = Docs.of("a.txt", "Topic: T\n" + text.replace("\\n", "\n"));
    assertThat(Markup.plainText(Docs.topic(docs, "T").summary())).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*a ",
        "_a ",
        "<a ",
        "`a ",
        "(a",
        "(see ",
        "a@",
        "$`",
        "- ",
        "1. a\n\n",
        "(C)\n",
        "--- C\n",
        "a - (\n"
      })
  void unclosedMarksStayText(String mark) {
    String text = mark.repeat(200_000);
    assertThat(body(text)).isNotEmpty().doesNotContain("BOLD", "UNDERLINE", "LINK");
  }

  @Test
  void listsNestNoDeeperThanTheLimit() {
    StringBuilder text = new StringBuilder();
    for (int depth = 0; depth < 100; depth++) {
      text.append("  ".repeat(depth)).append("- x\n");
    }
    String body = body(text.toString());
    assertThat(body.split("BULLET_LIST", -1)).hasSize(33);
    assertThat(body.split("ITEM", -1)).hasSize(101);
  }

  @Property(tries = 300, seed = "7")
  void noWordIsLost(@ForAll("comments") String text) {
    List<Markup> body = Docs.topic(Docs.of("a.txt", "Topic: T\n" + text), "T").body();
    assertThat(Markup.plainText(body).replaceAll("[^xyz]", ""))
        .isEqualTo(text.replaceAll("[^xyz]", ""));
  }

  @Provide
  Arbitrary<String> comments() {
    return Arbitraries.of(
            "x", "y", "z", " ", "  ", "\n", "\n\n", "*", "_", "<", ">", "`", " - ", "- ", ":", "|",
            "1. ", "2. ", "(", ")", "----", "\t", "$")
        .list()
        .ofMaxSize(40)
        .map(parts -> String.join("", parts));
  }
}
