package dev.plaindoc.core.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TokenizerTest {
  private static final Lexicon LEXICON =
      Lexicon.builder()
          .lineComments("//", "REM")
          .blockComments("/*", "*/")
          .keywords("if")
          .directive("#")
          .build();

  private static List<String> tokens(Lexicon lexicon, String text) {
    Tokens tokens = new Tokenizer(lexicon).tokenize(text, null);
    return IntStream.range(0, tokens.count())
        .mapToObj(i -> tokens.kind(i) + " " + tokens.text(i))
        .toList();
  }

  @Test
  void tellsEachKind() {
    assertThat(tokens(LEXICON, "#if a // c\nif größe+1.5e-3 \"/*\\\"\" /* b */ REMARK REM x"))
        .containsExactly(
            "DIRECTIVE #if a",
            "LINE_COMMENT // c",
            "KEYWORD if",
            "WORD größe",
            "SYMBOL +",
            "NUMBER 1.5e-3",
            "STRING \"/*\\\"\"",
            "BLOCK_COMMENT /* b */",
            "WORD REMARK",
            "LINE_COMMENT REM x");
  }

  @Test
  void aStrayQuoteSwallowsNoComment() {
    assertThat(tokens(LEXICON, "it's\n// kept 'here")).endsWith("LINE_COMMENT // kept 'here");
  }

  @Test
  void commentsNestOnlyWhereTheLanguageSaysSo() {
    assertThat(tokens(LEXICON, "/* /* */ a */")).hasSize(4);
    assertThat(tokens(LEXICON.toBuilder().nestedComments(true).build(), "/* /* */ a */"))
        .hasSize(1);
  }

  @Property(tries = 500, seed = "5")
  void tokensCoverAllButSpaceInOrder(@ForAll("texts") String text) {
    Tokens tokens = new Tokenizer(LEXICON).tokenize(text, null);
    int end = 0;
    for (int token = 0; token < tokens.count(); token++) {
      assertThat(text.substring(end, tokens.start(token))).isBlank();
      assertThat(tokens.end(token)).isGreaterThan(tokens.start(token));
      assertThat(tokens.line(token))
          .isEqualTo(text.substring(0, tokens.start(token)).split("\n", -1).length);
      end = tokens.end(token);
    }
    assertThat(text.substring(end)).isBlank();
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("/*\"'\\#\n if1.eREMé").ofMaxLength(60);
  }
}
