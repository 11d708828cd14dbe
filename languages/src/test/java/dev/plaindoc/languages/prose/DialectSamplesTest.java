package dev.plaindoc.languages.prose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.testing.Docs;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Comments as their own tools' manuals write them, from the source to the resolved text. */
class DialectSamplesTest {
  private static String body(Documentation docs, String name) {
    return Docs.text(Docs.topic(docs, name).body())
        .replace("PARAGRAPH", "P")
        .replace("DEFINITION_LIST", "DL")
        .replace("DEFINITION", "D")
        .replace("HEADING", "H")
        .replace("BULLET_LIST", "UL");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          Opens. @param {number} a how @returns {T} it => P[Opens.] H[Parameters] DL[D[TERM[a]P[CODE[number] how]]] H[Returns] P[CODE[T] it]
          @sealed @override => P[LABEL[sealed] LABEL[override]]
          Not `a @param b` or @angular here => P[Not CODE[a @param b] or @angular here]
          @param a {string} text => H[Parameters] DL[D[TERM[a]P[CODE[string] text]]]
          @template T, U => H[Type Parameters] DL[D[TERM[T, U]]]
          @throws Will fail. => H[Throws] P[Will fail.]
          @throws - If bad. => H[Throws] P[If bad.]
          @throws TeaError if bad => H[Throws] DL[D[TERM[CODE[TeaError]]P[if bad]]]
          @see the manual => H[See Also] UL[ITEM[P[the manual]]]
          @see f for more => H[See Also] UL[ITEM[P[LINK(f)[CODE[f]] for more]]]
          Like [this one]{@link f}. => P[Like LINK(f)[CODE[this one]].]
          Shown.¶@privateRemarks¶Not shown. => P[Shown.]
          """)
  void jsDoc(String comment, String expected) {
    String text = "/** " + comment.replace("¶", "\n * ") + " */\nfunction f(a) {}";
    assertThat(body(Docs.of("a.js", text), "f")).isEqualTo(expected);
  }

  @Test
  void jsDocCommentsMayNameTheirSubjects() {
    Documentation docs =
        Docs.of(
            "a.js",
            """
        /** The shop.
         * @module shop */

        /** Fired.
         * @event Till#change */

        /** @typedef {A} One
         * @typedef {B} Two */
        function f() {}
        """);
    assertThat(body(docs, "a.js")).isEqualTo("P[The shop.] H[Module] P[shop]");
    assertThat(body(docs, "Till.change")).isEqualTo("P[Fired.]");
    assertThat(body(docs, "One")).isEqualTo("H[Type] P[CODE[A]]");
    assertThat(body(docs, "f")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '^',
      textBlock =
          """
          See ::f, #f() and a::f. => P[See LINK(f)[CODE[f]], LINK(f())[CODE[f()]] and a::f.]
          Not #define, #rows or [a](#b_c) => P[Not #define, #rows or a]
          A %Pool, \\b %Pool, %d, %PATH% => P[A Pool, BOLD[Pool], %d, %PATH%]
          Ends in "\\n". => P[Ends in "\\n".]
          -# one¶-# two => NUMBERED_LIST[ITEM[P[one]]ITEM[P[two]]]
          So:¶¶    g("a\\n b", ::x);¶¶Or \\c y. => P[So:] CODE_BLOCK(C/C++)[g("a\\n b", ::x);] P[Or CODE[y].]
          \\sa f() const, class Pool => H[See Also] UL[ITEM[P[LINK(f())[CODE[f()]]]]ITEM[P[CODE[Pool]]]]
          \\sa class notes => H[See Also] UL[ITEM[P[class notes]]]
          Shown. \\internal A detail. => P[Shown.] H[Internal] P[A detail.]
          """)
  void doxygen(String comment, String expected) {
    Documentation docs = Docs.of("a.h", "/// " + comment.replace("¶", "\n/// ") + "\nvoid f();");
    assertThat(body(docs, "f")).isEqualTo(expected);
    assertThat(Docs.topic(docs, "f").visibility().orElse(null)).isNotEqualTo(Visibility.INTERNAL);
  }

  @Test
  void doxygenCommentsFindTheirDeclarations() {
    Documentation docs =
        Docs.of(
            "a.h",
            """
        /// @name Access
        /// @{
        /// First.
        void first();
        /// @}
        //! Brief.
        /*! Details. */
        void both();
        /******//**
         * Banner.
         ******/
        void banner();
        int d, ///< D.
            e; ///< E.
        typedef struct {
          int x; ///< X.
        } Point; ///< A point.
        /** Gives. \\return it */
        int give(int n, /**< [in] Count. */
                 int m = 1 ///< More.
        );
        """);
    assertThat(
            Stream.of("first", "both", "banner", "d", "e", "Point.x", "Point", "give")
                .map(name -> body(docs, name)))
        .containsExactly(
            "P[First.]",
            "P[Brief.] P[Details.]",
            "P[Banner.]",
            "P[D.]",
            "P[E.]",
            "P[X.]",
            "P[A point.]",
            "P[Gives.] H[Parameters] DL[D[TERM[n]P[LABEL[in] Count.]]D[TERM[m]P[More.]]] H[Returns] P[it]");
  }

  @Test
  void proseStandsBeforeTheAutomaticGroups() {
    String text = "#define A 1\n/** @defgroup io Input\n * Reads. */\n\n/** F. */\nvoid f();";
    assertThat(Docs.outline(Docs.of("a.h", text)))
        .containsExactly(
            "File a.h",
            "Section Input",
            "Group Macros",
            "Macro A",
            "Group Functions",
            "Function f");
  }

  @Test
  void aFenceOfTextIsNotHighlighted() {
    assertThat(body(Docs.of("a.c", "/* Function: f\n```text\nx\n```\n*/"), "f"))
        .isEqualTo("CODE_BLOCK[x]");
  }

  @Test
  void goShowsTheAddressOfALinkOnlyOnce() {
    String text =
        "package p\n\n// F is on [the site].\n//\n// [the site]: https://e.org\nfunc F() {}";
    assertThat(body(Docs.of("a.go", text), "p.F"))
        .isEqualTo("P[F is on URL(https://e.org)[the site].]");
  }

  @Test
  void arrowsWorkUnderAHeaderButNotInItsCode() {
    Documentation docs =
        Docs.of(
            "a.c",
            """
        /* Function: f
           Does it.
           < a: (int) the a
           > returns: it */
        int f(int a);
        /* Function: g
           > key: value
           (code)
           < Host: here
           (end) */
        int g();
        """);
    assertThat(body(docs, "f"))
        .isEqualTo(
            "P[Does it.] H[Parameters] DL[D[TERM[a]P[LABEL[in] CODE[int] the a]]] H[Returns] P[it]");
    assertThat(body(docs, "g")).isEqualTo("CODE_BLOCK[key: value] CODE_BLOCK(C/C++)[< Host: here]");
  }

  @Test
  void javadocShowsTheValuesOfConstants() {
    Documentation docs =
        Docs.of(
            "A.java",
            """
        class A {
          /** Is {@value}. */ static final String X = "a = b";
          /** {@value #X}, {@value #Y}, {@value} */ static final int Y;
        }
        """);
    assertThat(body(docs, "A.X")).isEqualTo("P[Is CODE[\"a = b\"].]");
    assertThat(body(docs, "A.Y")).isEqualTo("P[CODE[\"a = b\"], LINK(Y)[CODE[Y]], its value]");
  }

  @Test
  void javadocAddressesLeadToTheTopicsOfTheirPages() {
    Documentation docs =
        Docs.of(
            "p/package-info.java",
            "/** The package. */ package p;",
            "p/A.java",
            """
        package p;
        /** <a href="#top">Here</a>. */
        class A {
          /**
           * <a href="#top">1</a> <a href="#g()">2</a> <a href="A.html#g()">3</a>
           * <a href="package-summary.html#x">4</a> <a href="{@docRoot}/p/package-summary.html">5</a>
           * <a href="../q/package-summary.html">6</a>
           */
          void f() {}
          void g() {}
        }
        """);
    assertThat(Docs.links(Docs.topic(docs, "p.A"))).isEmpty();
    assertThat(Docs.links(Docs.topic(docs, "p.A.f")))
        .containsExactly(
            "p/A.java#p.A",
            "p/A.java#p.A.g",
            "p/A.java#p.A.g",
            "p/package-info.java#p",
            "p/package-info.java#p");
  }

  @Test
  void aLinkFindsItsOverloadAmongHundreds() {
    StringBuilder text = new StringBuilder("/** {@link #f(Type299)} */ class A {\n");
    for (int i = 0; i < 300; i++) {
      text.append("void f(Type").append(i).append(" a) {}\n");
    }
    assertThat(Docs.links(Docs.topic(Docs.of("A.java", text + "}"), "A")))
        .containsExactly("A.java#A.f-300");
  }
}
