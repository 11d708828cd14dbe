package dev.plaindoc.tests.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.edit.Editable;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Edits one word of a random comment, in every dialect and among text that escaping could damage.
 */
class EditPropertiesTest {
  private static final int ROUNDS = 40;
  private static final Pattern WORD = Pattern.compile("word\\d+");

  /** Text that every one of these comments can hold. */
  private static final List<String> FILLERS =
      List.of(
          "\\u2014",
          "{@code '\\u0000'}",
          "a\tb",
          "a\u00A0b",
          "&amp;",
          "<b>é</b>",
          "日本",
          "\uD83D\uDE00",
          "`x`",
          "\\\\",
          "\\d",
          "a  b",
          "\"q\"",
          "it's",
          "a/b",
          "a * b",
          "\\x41");

  /** New words that some comment cannot hold as they are. */
  private static final List<String> HAZARDS =
      List.of(
          "C:\\users",
          "\\u000a",
          "\\u002a/",
          "*/",
          "/*",
          "\"\"\"",
          "'''",
          "\\",
          "\\xyz",
          "\\N",
          "\\N{no}",
          "\\U12",
          "?>",
          "\"",
          "/");

  @TempDir Path root;

  /**
   * Each sample is a dialect, a file name, and a declaration in which {@code %} marks a line of
   * prose.
   */
  static Stream<List<String>> samples() {
    return Stream.of(
        List.of("Javadoc", "A.java", "/**\n * %\n * %\n *\n * @param <T> %\n */\nclass A§<T> {}\n"),
        List.of("Javadoc", "A.java", "/** % */\nclass A§ {}\n"),
        List.of("Markdown", "A.java", "/// %  \n/// %\\\n/// %\nclass A§ {}\n"),
        List.of("Natural Docs", "A.java", "// Class: A§\n//\t%\n//\t%\nclass A§ {}\n"),
        List.of("Natural Docs", "a.js", "/*\n\tFunction: f§\n\n\t%\n\t%\n*/\nfunction f§() {}\n"),
        List.of(
            "JSDoc", "a.js", "/**\n * %  \n * %\n * @param {string} a %\n */\nfunction f§(a) {}\n"),
        List.of(
            "Arrow",
            "a.js",
            "// %\n// < a: (number) %\n// > returns: (number) %\nfunction f§(a) {}\n"),
        List.of("Docstring", "a.py", "def f§(a):\n\t\"\"\"%\n\n\tArgs:\n\t\ta: %\n\t\"\"\"\n"),
        List.of("Docstring", "a.py", "def f§():\n    r\"\"\"%\n    %\"\"\"\n"),
        List.of(
            "Doxygen", "a.c", "/// %\\\n/// %\nint f§(int a, ///< %\n       int b /**< % */);\n"),
        List.of("XML", "a.cs", "/// <summary>%\n/// %</summary>\nclass A§ {}\n"),
        List.of("Go", "a.go", "// F§ %\n// %\nfunc F§() {}\n\n"),
        List.of("POD", "a.pl", "=head2 f§\n\n%\n%\n\n=cut\n\nsub f§ {}\n\n"),
        List.of("Markdown", "a.md", "## Part §\n\n%  \n%\n\n- %\n\n"),
        List.of("Natural Docs", "a.txt", "Topic: Part §\n\n\t%\n\t%\n\n"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aFileDiffersInTheEditedWordAloneAndStillCompiles(List<String> sample) throws IOException {
    Random dice = new Random(sample.hashCode());
    String name = sample.get(1);
    List<Path> results = new ArrayList<>();
    Set<String> dialects = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      String source = source(sample, dice);
      List<String> words = WORD.matcher(source).results().map(MatchResult::group).toList();
      String word = words.get(dice.nextInt(words.size()));
      Path file = Docs.write(root, round + "/" + name, source);
      dialects.add(replace(file, word, "mended"));
      assertThat(Files.readString(file)).isEqualTo(source.replace(word, "mended"));

      String hazard = HAZARDS.get(dice.nextInt(HAZARDS.size()));
      replace(file, "mended", "mended " + hazard);
      int at = source.indexOf(word);
      assertThat(Files.readString(file))
          .as("with " + hazard)
          .startsWith(source.substring(0, at) + "mended ")
          .endsWith(source.substring(at + word.length()));
      results.add(file);
    }
    assertThat(dialects).contains(sample.get(0));
    Compilers.check(results, root);
  }

  private static String source(List<String> sample, Random dice) {
    StringBuilder source = new StringBuilder(sample.get(1).endsWith(".go") ? "package a\n\n" : "");
    AtomicInteger words = new AtomicInteger(100);
    for (int copy = 0; copy < 3; copy++) {
      source.append(
          Pattern.compile("%")
              .matcher(sample.get(2).replace("§", String.valueOf(copy)))
              .replaceAll(
                  mark -> {
                    StringBuilder line = new StringBuilder("word" + words.incrementAndGet());
                    for (int left = dice.nextInt(3); left > 0; left--) {
                      line.append(
                          " "
                              + FILLERS.get(dice.nextInt(FILLERS.size()))
                              + " word"
                              + words.incrementAndGet());
                    }
                    return Matcher.quoteReplacement(line.toString());
                  }));
    }
    return dice.nextBoolean() ? source.toString() : source.toString().replace("\n", "\r\n");
  }

  /** Replaces a word as the browser's form does, and returns the dialect of its comment. */
  private static String replace(Path file, String word, String text) throws IOException {
    Documentation docs = Docs.of(Project.builder().input(file.getParent()).build());
    for (ResolvedTopic topic : docs.pages().get(0).topics()) {
      if (topic.isDocumented()) {
        Editable old = Docs.ENGINE.edit(docs).open(topic);
        for (Editor.Text comment : old.texts()) {
          if (comment.text().contains(word)) {
            old.save(
                old.revision(),
                old.texts().stream().map(each -> each.text().replace(word, text)).toList());
            return comment.dialect();
          }
        }
      }
    }
    throw new AssertionError("no comment offers " + word + " in\n" + Files.readString(file));
  }
}
