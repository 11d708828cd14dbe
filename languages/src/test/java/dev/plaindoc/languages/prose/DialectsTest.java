package dev.plaindoc.languages.prose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.languages.prose.markdown.HeadingAnchors;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectsTest {
  @Test
  void readsJsDoc() {
    Description description =
        Samples.read(
            "JSDoc",
            Marker.BLOCK,
            """
            Sends **it** to {@link Peer#take|a peer}.
            @param {{a: number}} [options={}] - How.
            @returns {Promise<void>} When done.
            @example
              @Component({})
              send();
            @private
            """);
    assertThat(Samples.outline(description.comment().blocks()))
        .isEqualTo(
            """
            P[Sends BOLD[it] to LINK(Peer.take)[CODE[a peer]].]
            HEADING[Parameters]
            DL[D[TERM[options]P[LABEL[optional, default {}] CODE[{a: number}] How.]]]
            HEADING[Returns]
            P[CODE[Promise<void>] When done.]
            HEADING[Example]
            CODE_BLOCK(code)[@Component({})
            send();]
            """);
    assertThat(description.visibility()).isEqualTo(Visibility.PRIVATE);
    assertThat(Samples.read("JSDoc", Marker.BLOCK, "@ignore").hidden()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "JSDoc|@typedef {Object} Point|Point",
        "JSDoc|@fileoverview All of it.|''",
        "Doxygen|\\class net::Pool pool.h|net.Pool",
        "Doxygen|\\fn const char *Pool::name(int n) const|Pool::name",
        "Doxygen|@file pool.h|''"
      })
  void aCommentMayNameItsSubject(String dialect, String text, String subject) {
    assertThat(Samples.read(dialect, Marker.BLOCK, text).subject().replace("::", "."))
        .isEqualTo(subject.replace("::", "."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"JSDoc|<reference path='a'/>", "POD|no critic (Foo)"})
  void aCommentForAToolSaysNothing(String dialect, String text) {
    assertThat(Samples.read(dialect, Marker.LINES, text).isEmpty()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Doxygen", "JSDoc"})
  void numberWithFullStopAfterTagIsText(String dialect) {
    assertThat(Samples.outline(dialect, Marker.BLOCK, "Adds.\n@since 3.\n"))
        .isEqualTo("P[Adds.]\nHEADING[Since]\nP[3.]\n");
  }

  @Test
  void readsDoxygen() {
    assertThat(
            Samples.outline(
                "Doxygen XML",
                Marker.LINES,
                """
                \\param[in,out] n the \\a size_of, or \\c *p.

                More on \\f$ x_1*y_1 \\f$, `\\sa` and \\ref Pool "pools"; mail a@b.org.
                @brief Grows it. \\returns nothing \\sa shrink(), operator[](int)
                \\code{.c}
                  grow("\\n");
                \\endcode
                \\warning Slow.
                """))
        .isEqualTo(
            """
            P[Grows it.]
            P[More on MATH[x_1*y_1], CODE[\\sa] and LINK(Pool)[pools]; mail a@b.org.]
            CODE_BLOCK(c)[grow("\\n");]
            CAUTION[P[BOLD[Warning:] Slow.]]
            HEADING[Parameters]
            DL[D[TERM[n]P[LABEL[in, out] the ITALIC[size_of], or CODE[*p].]]]
            HEADING[Returns]
            P[nothing]
            HEADING[See Also]
            BULLET_LIST[ITEM[P[LINK(shrink())[CODE[shrink()]]]]ITEM[P[LINK(operator[](int))[CODE[operator[](int)]]]]]
            """);
  }

  @Test
  void readsXmlWhereverItsElementsShow() {
    assertThat(
            Samples.outline(
                "",
                Marker.LINES,
                """
                <remarks><list type="table"><listheader><term>A</term></listheader>
                <item><description>b</description></item></list>
                <code><![CDATA[
                if (a < b) { }
                ]]></code></remarks>
                <summary>Fills <paramref name="to"/> or <see langword="null"/>,
                like <see cref="M:List{T}.Add(T)"/>.</summary>
                <param name="to"><inheritdoc/></param>
                <exception cref="Full">When <c>x</c> &gt; 1.
                """))
        .isEqualTo(
            """
            P[Fills CODE[to] or CODE[null], like LINK(List.Add(T))[CODE[List<T>.Add(T)]].]
            TABLE[ROW[HEADER_CELL[P[A]]]ROW[CELL[P[b]]]]
            CODE_BLOCK(code)[if (a < b) { }]
            HEADING[Parameters]
            DL[D[TERM[to]P[INHERITED[]]]]
            HEADING[Throws]
            DL[D[TERM[LINK(Full)[CODE[Full]]]P[When CODE[x] > 1.]]]
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Args:\n    n (int): How\n        many.\n\nRaises:\n    KeyError: If gone.",
        "Parameters\n----------\nn : int\n    How many.\n\nRaises\n------\nKeyError\n    If gone.",
        ":param n: How\n    many.\n:type n: int\n:raises KeyError: If gone."
      })
  void theThreeStylesOfDocstringReadAlike(String sections) {
    assertThat(Samples.outline("Docstring", Marker.DECLARED, "Pays.\n\n" + sections.indent(4)))
        .isEqualTo(
            """
            P[Pays.]
            HEADING[Parameters]
            DL[D[TERM[n]P[CODE[int] How many.]]]
            HEADING[Raises]
            DL[D[TERM[LINK(KeyError)[CODE[KeyError]]]P[If gone.]]]
            """);
  }

  @Test
  void readsTheBlocksOfADocstring() {
    Description description =
        Samples.read(
            "Docstring",
            Marker.DECLARED,
            """
            Takes *args and **kwargs, ``x`` and :py:meth:`~a.B.c`, \\
            as so::

                    pay(1)

                >>> pay(2)
                3

                - one
                  more
                - two

                n -- how many

                .. deprecated:: 2.0
                   Stop.
            """);
    assertThat(Samples.outline(description.comment().blocks()))
        .isEqualTo(
            """
            P[Takes *args and **kwargs, CODE[x] and LINK(a.B.c)[CODE[c]], as so:]
            CODE_BLOCK(code)[pay(1)]
            CODE_BLOCK(code)[>>> pay(2)
            3]
            BULLET_LIST[ITEM[P[one more]]ITEM[P[two]]]
            DL[D[TERM[n]P[how many]]]
            CAUTION[P[BOLD[Deprecated:] 2.0 Stop.]]
            """);
    assertThat(description.modifiers()).containsExactly(Modifier.DEPRECATED);
  }

  @Test
  void readsPod() {
    Description description =
        Samples.read(
            "POD",
            Marker.RAW,
            """
            =head1 NAME

            Till - C<< $a->b >> is B<I<very>> E<lt>fastE<0x3e>, see L<it|Shop::Cart/add>.

              code();

              more();

            =for stopwords till

            =over

            =item * one

            =back

            =cut
            """);
    assertThat(description.subject()).isEmpty();
    assertThat(Samples.outline(description.comment().blocks()))
        .isEqualTo(
            """
            HEADING[NAME]
            P[Till - CODE[$a->b] is BOLD[ITALIC[very]] <fast>, see LINK(Shop.Cart)[it].]
            CODE_BLOCK(code)[code();

            more();]
            BULLET_LIST[ITEM[P[one]]]
            """);
  }

  @Test
  void podAboutOneSubNamesIt() {
    Description description =
        Samples.read("POD", Marker.RAW, "=head2 $till->open($force)\n\nOpens it.\n\n=cut");
    assertThat(description.subject()).isEqualTo("open");
    assertThat(Samples.outline(description.comment().blocks()))
        .isEqualTo("P[Opens it.]\nHEADING[Usage]\nCODE_BLOCK(code)[$till->open($force)]\n");
    assertThat(Samples.read("POD", Marker.RAW, "=item open\n\nA.\n\n=item close\n\nB.").subject())
        .isEmpty();
  }

  @Test
  void readsGo() {
    Description description =
        Samples.read(
            "Go",
            Marker.NONE,
            """
             f drains a [*io.Reader] into map[Key]Value, *fast*.

             # Steps
               1. read
                  on
               2. write

             Deprecated: Use g:

                g(x)

            go:noinline
            """);
    assertThat(Samples.outline(description.comment().blocks()))
        .isEqualTo(
            """
            P[f drains a LINK(io.Reader)[*io.Reader] into map[Key]Value, *fast*.]
            HEADING[Steps]
            NUMBERED_LIST[ITEM[P[read on]]ITEM[P[write]]]
            CAUTION[P[Deprecated: Use g:]]
            CODE_BLOCK(code)[g(x)]
            """);
    assertThat(description.modifiers()).containsExactly(Modifier.DEPRECATED);
  }

  @ParameterizedTest
  @CsvSource({"'', NONE", "Doxygen, BLOCK", "Go, NONE", "Docstring, DECLARED"})
  void readsArrowsInAnyLanguage(String dialect, Marker marker) {
    assertThat(
            Samples.outline(
                dialect,
                marker,
                """
                Draws a seed.
                ! Advances it
                <> gen: (Gen) the
                    source
                < (skip): how many
                > returns: (bool) whether
                Author: Ann
                """))
        .isEqualTo(
            """
            P[Draws a seed.]
            CAUTION[P[Advances it]]
            HEADING[Parameters]
            DL[D[TERM[gen]P[LABEL[in, out] CODE[Gen] the source]]D[TERM[skip]P[LABEL[in] LABEL[optional] how many]]]
            HEADING[Returns]
            P[CODE[bool] whether]
            HEADING[Author]
            P[Ann]
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Plain.",
        "> Note: quoted",
        "< 0x100 : a value",
        "Mine.\nCopyright me\nAuthor: Ann"
      })
  void anOrdinaryCommentIsNoArrowNotation(String text) {
    assertThat(Samples.read("", Marker.NONE, text)).isNull();
  }

  @Test
  void readsGuidePages() {
    List<Markup> blocks =
        new HeadingAnchors()
            .added(
                MarkdownReader.plain(
                    "## Use\n\n[next](next.md) <kbd>x</kbd>\n<iframe>\n\n| a |\n|---|\n| b |\n\n![Logo](logo.png)\n"));
    assertThat(Samples.outline(blocks))
        .isEqualTo(
            """
            HEADING[ANCHOR#use[]Use]
            P[URL(next.md)[next] CODE[x]]
            P[<iframe>]
            TABLE[ROW[HEADER_CELL[P[a]]]ROW[CELL[P[b]]]]
            IMAGE(logo.png)[Logo]
            """);
    assertThat(blocks).extracting(Markup::line).containsExactly(1, 3, 4, 6, 10);
    assertThat(blocks.get(0).text()).isEqualTo("2");
  }
}
