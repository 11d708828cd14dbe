package dev.plaindoc.languages.prose;

import static dev.plaindoc.testing.Docs.topic;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.Entry;
import dev.plaindoc.api.model.DocComment.Section;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.testing.Docs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every dialect gives the same typed sections, each with its place in the source. */
class DocCommentTest {
  private static DocComment comment(String file, String lines, String name) {
    return topic(Docs.of(file, lines.replace("~", "\n")), name).comment();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          A.java | class A { /** Pours.~@param cups how many~@return the rest */ int pour(int cups); } | 2
          a.js | /** Pours.~@param cups how many~@returns the rest */ function pour(cups) {} | 2
          a.h | /** Pours.~\\param cups how many~\\return the rest */ int pour(int cups); | 2
          A.cs | class A {~/// <summary>Pours.</summary>~/// <param name="cups">how many</param>~/// <returns>the rest</returns>~int pour(int cups); } | 3
          a.kt | /** Pours.~@param cups how many~@return the rest */ fun pour(cups: Int) = 1 | 2
          a.php | <?php /** Pours.~@param $cups how many~@return int the rest */ function pour($cups) {} | 2
          a.rb | ^# Pours.~# @param cups how many~# @return the rest~def pour(cups) end^ | 2
          a.swift | /// Pours.~/// - Parameter cups: how many~/// - Returns: the rest~func pour(cups: Int) {} | 2
          a.py | def pour(cups):~  '''Pours.~~  Args:~    cups: how many~~  Returns:~    the rest~  ''' | 5
          a.c | /* Function: pour~Pours.~~Arguments:~cups - how many~~Returns:~the rest */~int pour(int cups); | 5
          a.c | // Pours.~// < cups: how many~// > return: the rest~int pour(int cups); | 2
          """)
  void givesParametersAndResults(String file, String source, int line) {
    DocComment comment = comment(file, source, file.startsWith("A") ? "A.pour" : "pour");
    assertThat(Markup.plainText(comment.description())).isEqualTo("Pours.");
    assertThat(comment.sections())
        .extracting(Section::kind)
        .containsExactly(SectionKind.PARAMETERS, SectionKind.RESULT);
    Entry cups = comment.parameter("cups").orElseThrow();
    assertThat(Markup.plainText(cups.blocks())).endsWith("how many");
    assertThat(cups.line()).isEqualTo(line);
    assertThat(comment.parameter("cup")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          a.js | /** Pours.~@deprecated Sip. */ function pour() {}
          a.go | package a~// pour pours.~//~// Deprecated: Sip.~func pour() {}
          a.py | def pour():~  '''Pours.~~  .. deprecated:: Sip.~  '''
          """)
  void givesTheReasonForADeprecation(String file, String source) {
    DocComment comment = comment(file, source, "pour");
    assertThat(comment.description()).hasSize(1);
    assertThat(Markup.plainText(comment.entries(SectionKind.DEPRECATED).get(0).blocks()))
        .isEqualTo("Sip.");
    assertThat(comment.blocks().get(1).kind()).isEqualTo(Markup.Kind.CAUTION);
  }

  @Test
  void readsTheHeadingsOfRustdoc() {
    String source =
        "/// Pours.~///~/// # Errors~/// If dry.~///~/// # Safety~/// Hot.~fn pour() {}";
    assertThat(comment("a.rs", source, "pour").sections())
        .map(section -> section.kind() + " " + section.line() + "-" + section.lastLine())
        .containsExactly("THROWS 3-4", "OTHER 6-7");
  }

  @Test
  void takesNoHeadingOfTheDescriptionForATag() {
    String source =
        """
        interface A { /** Pours. <h3>Returns</h3> Often. @return the rest
          @return the cup */ int pour(); }
        class B implements A { /** Spills. <h3>Returns</h3> Never. */ public int pour() {} }
        """;
    assertThat(Markup.plainText(comment("A.java", source, "B.pour").blocks()))
        .isEqualTo("Spills. Returns Never. Returns the cup");
  }

  @Test
  void mergesTheCommentsOfADeclarationAndItsDefinition() {
    String source =
        "/** Pours.~@param a one */ void pour(int a, int b);~"
            + "/** Slowly.~@param b two */ void pour(int a, int b) {}";
    assertThat(Markup.plainText(comment("a.c", source, "pour").blocks()))
        .isEqualTo("Pours. Slowly. Parameters a one b two");
  }
}
