package dev.plaindoc.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A code block under {@code <!-- from PATH -->} in the docs must be an excerpt of that file. */
class GuideQuotesTest {
  private static final Pattern QUOTE =
      Pattern.compile("<!-- from (\\S+) -->\n```\\w*\n(.*?)```", Pattern.DOTALL);

  @ParameterizedTest
  @ValueSource(strings = {"embedding.md", "adding-a-language.md", "writing-a-builder.md"})
  void quotesAreTrue(String guide) throws IOException {
    String text = Files.readString(Path.of("../docs", guide)).replace("\r\n", "\n");
    List<MatchResult> quotes = QUOTE.matcher(text).results().toList();
    assertThat(quotes)
        .filteredOn(quote -> quote.group().contains("```java"))
        .as("every Java block names its source")
        .isNotEmpty()
        .hasSize(text.split("```java", -1).length - 1);
    for (MatchResult quote : quotes) {
      assertThat(lines(Files.readString(Path.of("..", quote.group(1)))))
          .containsSequence(lines(quote.group(2)));
    }
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::strip).toList();
  }
}
