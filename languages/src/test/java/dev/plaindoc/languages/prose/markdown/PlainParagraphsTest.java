package dev.plaindoc.languages.prose.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Markup;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainParagraphsTest {
  private static final String[] COMMON = {
    "word",
    "Name",
    " ",
    " ",
    " ",
    "\n",
    "\n\n",
    "`code`",
    "{@link Till}",
    "[see](ref:Till)",
    "a_b",
    "0",
    ".",
    "[site](https://example.org/a_b)",
    "\u00e9"
  };
  private static final String[] RARE = {
    "`",
    "``",
    "{",
    "}",
    "{@code a}",
    "[",
    "]",
    "(",
    ")",
    "](",
    "_",
    "*",
    " * ",
    " < ",
    " & ",
    "<",
    "&",
    "!",
    "^",
    "-",
    "+",
    "#",
    ">",
    "=",
    ":",
    "|",
    "~",
    "$",
    "\\",
    "1. ",
    "2)",
    "    ",
    "  ",
    "\"",
    "'",
    "@",
    "(snippet a)",
    "https://example.org",
    "\t",
    "\r",
    "\0",
    "\u00a0",
    "[]()"
  };

  @Test
  void readsAsTheParserDoes() {
    Random random = new Random(1);
    int plain = 0;
    for (int round = 0; round < 60_000; round++) {
      StringBuilder text = new StringBuilder();
      for (int left = 1 + random.nextInt(9); left > 0; left--) {
        String[] pieces = random.nextInt(4) == 0 ? RARE : COMMON;
        text.append(pieces[random.nextInt(pieces.length)]);
      }
      List<Markup> quick = PlainParagraphs.read(text.toString(), 3);
      if (quick != null) {
        plain++;
        List<Markup> parsed =
            MarkdownReader.parsed(text.toString(), 3, MarkdownParsers.forComments(round % 2 == 0));
        assertThat(describe(quick)).as("<%s>", text).isEqualTo(describe(parsed));
      }
    }
    assertThat(plain).isGreaterThan(10_000);
  }

  private static String describe(List<Markup> nodes) {
    StringBuilder all = new StringBuilder();
    for (Markup node : nodes) {
      all.append(List.of(node.kind(), node.text(), node.target(), node.line(), node.lastLine()));
      all.append('(').append(describe(node.children())).append(')');
    }
    return all.toString();
  }
}
