package dev.plaindoc.languages.prose;

import static dev.plaindoc.languages.prose.Samples.outline;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.model.Visibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dialects of Rust, Kotlin, PHP, Ruby and Swift. */
class LanguageDialectsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          [`Self::pour`]|LINK(#pour)[CODE[Self::pour]]
          [`crate::pot::Pot<T>`]|LINK(crate.pot.Pot)[CODE[crate::pot::Pot<T>]]
          [`struct@Pot`] [`brew!`] [`pour()`]|LINK(Pot)[CODE[Pot]] LINK(brew)[CODE[brew!]] LINK(pour)[CODE[pour()]]
          [a pot](super::Pot) [it][`Pot`]|LINK(super.Pot)[a pot] LINK(Pot)[it]
          [old](../pot/struct.Pot.html#method.pour)|LINK(pot.Pot.pour)[old]
          [`pour`]¶¶[`pour`]: #method.pour|LINK(#pour)[CODE[pour]]
          [web](https://a.org/struct.Pot.html) [a-z] [0]|URL(https://a.org/struct.Pot.html)[web] [a-z] [0]
          """)
  void rustdocLinks(String text, String inline) {
    assertThat(outline("Rustdoc", Marker.LINES, text.replace('¶', '\n')))
        .isEqualTo("P[" + inline + "]\n");
  }

  @Test
  void rustdocHidesLinesOnlyInRust() {
    String text =
        """
        ```no_run
        # fn main() {
        #[derive(Debug)]
        ## shown
        #
        ```
        ```toml
        # a remark
        ```
        """;
    assertThat(outline("Rustdoc", Marker.LINES, text))
        .isEqualTo("CODE_BLOCK(code)[#[derive(Debug)]\n# shown]\nCODE_BLOCK(toml)[# a remark]\n");
  }

  @Test
  void kdoc() {
    String text =
        """
        Dims a [Lamp.Companion.plain] or [the switch][Switch].

        ```
        @get:Rule val x = 1
        ```
        @param [level] how far
        @receiver the lamp
        @throws BlownException if it fails
        @see Switch for more
        @sample demo.dim
        """;
    assertThat(outline("KDoc", Marker.BLOCK, text))
        .isEqualTo(
            """
            P[Dims a LINK(Lamp.plain)[CODE[Lamp.Companion.plain]] or LINK(Switch)[the switch].]
            CODE_BLOCK(code)[@get:Rule val x = 1]
            HEADING[Parameters]
            DL[D[TERM[level]P[how far]]]
            HEADING[Throws]
            DL[D[TERM[LINK(BlownException)[CODE[BlownException]]]P[if it fails]]]
            HEADING[Receiver]
            P[the lamp]
            HEADING[See Also]
            BULLET_LIST[ITEM[P[LINK(Switch)[CODE[Switch]] for more]]]
            HEADING[Samples]
            P[LINK(demo.dim)[CODE[demo.dim]]]
            """);
  }

  @Test
  void phpDoc() {
    String text =
        """
        Opens a {@see \\Bank\\Vault::$door} or {@link https://a.org this}.

        @param array<string, int>|null &$bars What it
            holds.
        @param callable(int, int): bool ...$tests
        @psalm-param list<int> $bars
        @return array{a: int, b: int} The sums.
        @throws Parts\\Jammed if stuck
        @see self::close()
        """;
    assertThat(outline("PHPDoc", Marker.BLOCK, text))
        .isEqualTo(
            """
            P[Opens a LINK(::Bank.Vault.$door)[CODE[\\Bank\\Vault::$door]] or URL(https://a.org)[this].]
            HEADING[Parameters]
            DL[D[TERM[$bars]P[CODE[array<string, int>|null] What it holds.]]D[TERM[$tests]P[CODE[callable(int, int): bool]]]]
            HEADING[Returns]
            P[CODE[array{a: int, b: int}] The sums.]
            HEADING[Throws]
            DL[D[TERM[LINK(Parts.Jammed)[CODE[Parts\\Jammed]]]P[if stuck]]]
            HEADING[See Also]
            BULLET_LIST[ITEM[P[LINK(#close)[CODE[self::close()]]]]]
            """);
    assertThat(outline("PHPDoc", Marker.BLOCK, "@var int How many."))
        .isEqualTo("P[How many.]\nHEADING[Type]\nP[CODE[int]]\n");
  }

  @Test
  void rdoc() {
    String text =
        """
        call-seq:
          f(a) -> self

        Makes *one* _calm_ +Hive+ with Box::new, #smoke and <tt>a b</tt>; not \\BeeKeeper or snake_case_name.
        --
        A private remark.
        ++
        == Use
        * {site}[https://a.org] and
          {Hive#empty? more}
          1. inner

        size:: how large

        Then:
          f { |a| a }
        """;
    assertThat(outline("RDoc", Marker.NONE, text))
        .isEqualTo(
            """
            P[Makes BOLD[one] ITALIC[calm] CODE[Hive] with LINK(Box.initialize)[CODE[Box::new]], LINK(#smoke)[CODE[#smoke]] and CODE[a b]; not BeeKeeper or snake_case_name.]
            CODE_BLOCK(code)[f(a) -> self]
            HEADING[Use]
            BULLET_LIST[ITEM[P[URL(https://a.org)[site] and LINK(Hive.empty?)[more]]NUMBERED_LIST[ITEM[P[inner]]]]]
            DL[D[TERM[size]P[how large]]]
            P[Then:]
            CODE_BLOCK(code)[f { |a| a }]
            """);
  }

  @Test
  void yard() {
    String text =
        """
        rubocop:disable Style/Bees
        Calms them.
        @param [Array<Bee>] bees which
          ones
        @option opts [Boolean] :gently (true) softly
        @raise [Sting] at times
        @example Twice
          @hive.f
        @api private
        """;
    assertThat(outline("RDoc", Marker.NONE, text))
        .isEqualTo(
            """
            P[Calms them.]
            HEADING[Parameters]
            DL[D[TERM[bees]P[CODE[Array<Bee>] which ones]]]
            HEADING[Throws]
            DL[D[TERM[LINK(Sting)[CODE[Sting]]]P[at times]]]
            HEADING[Options]
            DL[D[TERM[:gently]P[CODE[Boolean] (true) softly]]]
            HEADING[Examples]
            P[Twice]
            CODE_BLOCK(code)[@hive.f]
            """);
    assertThat(Samples.read("RDoc", Marker.NONE, text).visibility()).isEqualTo(Visibility.INTERNAL);
    assertThat(Samples.read("RDoc", Marker.NONE, "frozen_string_literal: true").isEmpty()).isTrue();
  }

  @Test
  void docc() {
    String text =
        """
        Lifts a ``Kite-swift.struct/fly(to:)-3xk2a``, not ``a + b``; see <doc:First-Flight>.

        - plain
        - Warning: Wind.
        - Parameters:
          - height: How `far`.
          - to end: Where.
        - returns: Whether.
        - Complexity: O(1)

        > Note: Hold on.
        """;
    assertThat(outline("DocC", Marker.LINES, text))
        .isEqualTo(
            """
            P[Lifts a LINK(Kite.fly(to:))[CODE[Kite.fly(to:)]], not CODE[a + b]; see LINK(First-Flight)#or-label[First-Flight].]
            BULLET_LIST[ITEM[P[plain]]]
            CAUTION[P[BOLD[Warning:] Wind.]]
            QUOTE[P[BOLD[Note:] Hold on.]]
            HEADING[Parameters]
            DL[D[TERM[height]P[How CODE[far].]]D[TERM[to end]P[Where.]]]
            HEADING[Returns]
            P[Whether.]
            HEADING[Complexity]
            P[O(1)]
            """);
  }
}
