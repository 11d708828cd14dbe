package dev.plaindoc.languages.prose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavadocTest {
  private static Description read(String text) {
    return Samples.read("Javadoc Markdown", Marker.BLOCK, text);
  }

  @Test
  void laysOutBlockTags() {
    Description description =
        read(
            """
            Adds it.
            @since 9
            @throws java.io.IOException if full
            @param <E> the kind
            @param item what to add,
                   {@inheritDoc}
            @return {@code true} if new
            @see List#add(int, E) the other
            @see "The Book"
            @madeUp keeps its text
            @serial
            @deprecated Use less.
            """);
    assertThat(Samples.outline(description.comment().blocks()))
        .isEqualTo(
            """
            P[Adds it.]
            CAUTION[P[BOLD[Deprecated.] Use less.]]
            P[LABEL[serial]]
            HEADING[Type Parameters]
            DL[D[TERM[E]P[the kind]]]
            HEADING[Parameters]
            DL[D[TERM[item]P[what to add, INHERITED[]]]]
            HEADING[Returns]
            P[CODE[true] if new]
            HEADING[Throws]
            DL[D[TERM[LINK(java.io.IOException)[CODE[java.io.IOException]]]P[if full]]]
            HEADING[Since]
            P[9]
            HEADING[See Also]
            BULLET_LIST[ITEM[P[LINK(List.add(int, E))[the other]]]ITEM[P["The Book"]]]
            HEADING[Made Up]
            P[keeps its text]
            """);
    assertThat(description.modifiers()).containsExactly(Modifier.DEPRECATED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {@link #size()} => P[LINK(size())[CODE[size()]]]
          {@link java.base/java.util.Map<K,V> a map} => P[LINK(java.util.Map)[CODE[a map]]]
          {@linkplain A#b the {@code {c}} <i>one</i>}! => P[LINK(A.b)[the CODE[{c}] ITALIC[one]]!]
          {@literal <b>} &lt; &eacute;&#65; &bogus; a & b => P[<b> < éA &bogus; a & b]
          {@return the {@code x}} => P[Returns the CODE[x].] HEADING[Returns] P[the CODE[x]]
          {@odd its text} {@index "two words" more} => P[its text two words]
          <p>a<br> b <!-- hidden --><P>c => P[aLINE_BREAK[]b] P[c]
          <ul><li>a<li>b<ol start=3><li>c</ul>d => BULLET_LIST[ITEM[P[a]]ITEM[P[b]NUMBERED_LIST[ITEM[P[c]]]]] P[d]
          <dl><dt>a<dd>b<dt>c<dd>d</dl> => DL[D[TERM[a]P[b]]D[TERM[c]P[d]]]
          <table><caption>T</caption><tr><th>a<td></table> => P[T] TABLE[ROW[HEADER_CELL[P[a]]CELL[]]]
          <b>List<String> <script>x</script> => P[BOLD[List<String> <script>x</script>]]
          <a href="javascript:x()" onclick="y">a</a> => P[a]
          <a href='https://e.org/?a&amp;b'>a</a> https://e.org/x. => P[URL(https://e.org/?a&b)[a] URL(https://e.org/x)[https://e.org/x].]
          <a href="{@docRoot}/java.base/java/util/Set.html#x">a</a> => P[LINK(java.util.Set##x)[a]]
          """)
  void readsInlineTagsAndHtml(String text, String expected) {
    assertThat(Samples.outline(read(text).comment().blocks()).trim().replace('\n', ' '))
        .isEqualTo(expected);
  }

  @Test
  void keepsCodeAsItIsWithItsLines() {
    List<Markup> body =
        read("""
            First
            lines.
            <pre>{@code
              @Override
                List<T> a;
            }</pre>
            <pre>
            @Test a &lt; <b>b</b>
            </pre>
            {@snippet lang="xml" :
              <a/> // @highlight
            }
            """)
            .comment()
            .blocks();
    assertThat(Samples.outline(body))
        .isEqualTo(
            "P[First lines.]\nCODE_BLOCK(code)[@Override\n  List<T> a;]\nCODE_BLOCK[@Test a < b]\nCODE_BLOCK(xml)[<a/>]\n");
    assertThat(body)
        .extracting(block -> block.line() + "-" + block.lastLine())
        .containsExactly("10-11", "13-14", "17-17", "20-20");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Opens it.\n\nParameters:\n  force - how hard",
        "Like <Till.open>.",
        "Is *very* fast.",
        "(start code)\nx\n(end)"
      })
  void leavesNaturalDocsMarkupToNaturalDocs(String text) {
    assertThat(read(text)).isNull();
  }

  @Test
  void takesPlainProseOnlyWhereTheLanguageListsIt() {
    assertThat(read("Holds a List<String> for a * b.").dialect().name()).isEqualTo("Javadoc");
    assertThat(Samples.read("", Marker.BLOCK, "Plain.")).isNull();
    assertThat(Samples.read("Javadoc", Marker.NONE, "@param a b")).isNull();
    assertThat(Samples.outline("", Marker.BLOCK, "@param int|null $count How many"))
        .isEqualTo("HEADING[Parameters]\nDL[D[TERM[$count]P[CODE[int|null] How many]]]\n");
  }

  @Test
  void readsMarkdownComments() {
    assertThat(
            Samples.outline(
                "Javadoc Markdown",
                Marker.LINES,
                """
                See [List#add(E)], [this one][Set], a[0] and {@code *x*}.

                ```
                @param inside
                ```
                @param item the *new* one
                """))
        .isEqualTo(
            """
            P[See LINK(List.add(E))[CODE[List.add(E)]], LINK(Set)[this one], a[0] and CODE[*x*].]
            CODE_BLOCK(code)[@param inside]
            HEADING[Parameters]
            DL[D[TERM[item]P[the ITALIC[new] one]]]
            """);
  }
}
