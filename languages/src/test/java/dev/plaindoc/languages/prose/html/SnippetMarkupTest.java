package dev.plaindoc.languages.prose.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnippetMarkupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
    a // @highlight substring="a"¶b;                                     ``;  a¶b
    key("s3cret") // @replace regex='".*"' replacement="...";            ``;  key(...)
    // @replace substring="a" replacement="b" :¶a a¶a;                   ``;  b b¶a
    // @replace region substring="a" replacement=""¶ab¶ac // @end¶ad;    ``;  b¶c¶ad
    secret // @replace regex="(" replacement="x";                        ``;  ...
    a¶// @start region=one¶b¶// @start region=two¶c¶// @end region=one¶d¶// @end; one; b¶c
    a¶// @start region=one¶b¶// @start region=two¶c¶// @end region=one¶d¶// @end; two; c¶d
    region = 1¶// @startle;                                              ``;  region = 1¶// @startle
    """)
  void appliesTheTags(String source, String region, String shown) {
    assertThat(String.join("¶", new SnippetMarkup(List.of(source.split("¶"))).region(region)))
        .isEqualTo(shown);
  }
}
