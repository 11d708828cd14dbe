package dev.plaindoc.languages.cpp.build;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommentCensusTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void countsEachCommentOnce(String lineEnd) {
    String header =
        """
        /*********/

        /**
         * Opens.
         */
        int open(void);
        /// Reads
        /// a byte.
        int read(void);
        // Closes.
        int close(void);
        """;
    CommentCensus census = new CommentCensus().add(header.replace("\n", lineEnd));
    assertThat(census.marked()).isEqualTo(2);
    assertThat(census.aboveCode()).isEqualTo(3);
  }
}
