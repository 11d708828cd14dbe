package dev.plaindoc.languages.python;

import static dev.plaindoc.testing.Docs.text;
import static dev.plaindoc.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.testing.Docs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Python's docstrings and comments, and guides in reStructuredText. */
class DocstringsTest {
  private static String read(String docstring) {
    String source =
        "def other(): ...\ndef f():\n    r\"\"\"Sum.\n\n" + docstring.indent(4) + "    \"\"\"\n";
    List<Markup> body = topic(Docs.of("m.py", source), "m.f").body();
    return text(body.subList(1, body.size()))
        .replace("PARAGRAPH", "P")
        .replaceAll("#?footnote-\\d+", "#note");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\'',
      textBlock =
          """
    :func:`~m.other`;                        P[LINK(m.other)[CODE[other]]]
    :py:func:`.other`;                       P[LINK(other)[CODE[other]]]
    :func:`~.gone.Far`, :class:`!other`;     P[CODE[Far], CODE[other]]
    ``a`` \\*b\\* H\\ :sub:`2`;              P[CODE[a] *b* HSUBSCRIPT[2]]
    :math:`\\alpha` :pep:`8`;                P[MATH[\\alpha] URL(https://peps.python.org/pep-0008/)[PEP 8]]
    .. math::¶   :label: a¶¶   x^2;          MATH_BLOCK[x^2]
    .. admonition:: Mind *this*¶¶   Wet.;    QUOTE[P[BOLD[Mind ITALIC[this]]]P[Wet.]]
    See docs_.¶¶.. _docs: https://a.example; P[See URL(https://a.example)[docs].]
    |name|!¶¶.. |name| replace:: *Al*;       P[ITALIC[Al]!]
    .. only a comment¶¶``a``;                P[CODE[a]]
    == ==¶a  b¶== ==¶1  2¶== ==;             TABLE[ROW[HEADER_CELL[P[a]]HEADER_CELL[P[b]]]ROW[CELL[P[1]]CELL[P[2]]]]
    +---+---+¶| a | b |¶+---+---+¶| c     |¶+-------+; TABLE[ROW[CELL[P[a]]CELL[P[b]]]ROW[CELL[P[c]]]]
    .. list-table::¶   :header-rows: 1¶¶   * - a¶   * - b; TABLE[ROW[HEADER_CELL[P[a]]]ROW[CELL[P[b]]]]
    See Also¶--------¶other, f;              HEADING[See Also] BULLET_LIST[ITEM[P[LINK(other)[CODE[other]], LINK(f)[CODE[f]]]]]
    See Also¶--------¶other : Less.;         HEADING[See Also] DEFINITION_LIST[DEFINITION[TERM[LINK(other)[CODE[other]]]P[Less.]]]
    A [**b**][m.other], [c] and x[0][1].;    P[A LINK(m.other)[BOLD[b]], [c] and x[0][1].]
    !!! warning "Hot"¶    Wait.;             CAUTION[P[BOLD[Hot]]P[Wait.]]
    [a](https://a.example)¶¶>>> f()¶1;       P[URL(https://a.example)[a]] CODE_BLOCK(Python)[>>> f()¶1]
    """)
  void readsTheMarkupOfSphinxAndMkdocstrings(String docstring, String expected) {
    assertThat(read(docstring.replace('¶', '\n'))).isEqualTo(expected.replace('¶', '\n'));
  }

  @Test
  void onlyAStringThatIsNotRawHasEscapes() {
    Documentation docs =
        Docs.of("m.py", "def a():\n    'caf\\u00e9 C:\\\\x \\n'\ndef b():\n    r'caf\\u00e9'\n");
    assertThat(text(topic(docs, "m.a").body())).isEqualTo("PARAGRAPH[café C:\\x \\n]");
    assertThat(text(topic(docs, "m.b").body())).isEqualTo("PARAGRAPH[caf\\u00e9]");
  }

  @Test
  void describesAttributesAboveBesideAndInTheirClass() {
    Documentation docs =
        Docs.of(
            "m.py",
            """
    # A remark.
    #: Seconds
    #: to wait.
    PAUSE = 2
    class Plan:
        \"""A plan.

        Attributes:
            steps (list): What to do.
        \"""
        cost: int = 0  #: What it takes.
        spare = 1
        def __init__(self):
            self.steps = []
            #: Who does it.
            self.owner = None
    """);
    assertThat(
            Stream.of("PAUSE", "Plan.cost", "Plan.spare", "Plan.steps", "Plan.owner")
                .map(name -> Markup.plainText(topic(docs, "m." + name).body())))
        .containsExactly("Seconds to wait.", "What it takes.", "", "What to do.", "Who does it.");
  }

  @Test
  void aGuideTakesItsLevelsFromItsAdornments() {
    Documentation docs =
        Docs.of(
            "use.rst",
            """
    =====
    Usage
    =====

    :Since: 2

    First steps
    ===========

    term
        Meaning.

    Deeper
    ------

    | one
    | two
    """);
    assertThat(docs.pages().get(0).topics())
        .map(topic -> topic.anchor() + ": " + text(topic.body()))
        .containsExactly(
            "Usage: DEFINITION_LIST[DEFINITION[TERM[Since]PARAGRAPH[2]]]",
            "first-steps: DEFINITION_LIST[DEFINITION[TERM[term]PARAGRAPH[Meaning.]]] HEADING[ANCHOR#deeper[]Deeper] PARAGRAPH[oneLINE_BREAK[]two]");
  }
}
