package dev.plaindoc.api.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource({
    "*.c, a.c, true", "*.c, d/a.c, false", "a?c, a/c, false", "a?c, a\uD83D\uDE00c, true",
        "**/t, t, true",
    "**/t, a/b/t, true", "**/t, at, false", "a/**, a/b/c, true", "a/*/c, a/b/b/c, false",
        "[a], a, false"
  })
  void matches(String pattern, String path, boolean expected) {
    assertThat(Glob.of(pattern).matches(path)).isEqualTo(expected);
  }

  @Test
  void agreesWithARegularExpression() {
    Random dice = new Random(1);
    List<String> parts = List.of("a", "b", "/", "?", "*a", "**/", "**b");
    List<String> regexes = List.of("a", "b", "/", "[^/]", "[^/]*a", "(?:.*/)?", ".*b");
    for (int round = 0; round < 5000; round++) {
      int[] chosen = dice.ints(dice.nextInt(5), 0, parts.size()).toArray();
      String glob = Arrays.stream(chosen).mapToObj(parts::get).collect(Collectors.joining());
      String regex = Arrays.stream(chosen).mapToObj(regexes::get).collect(Collectors.joining());
      String path =
          dice.ints(dice.nextInt(7), 0, 3).mapToObj(parts::get).collect(Collectors.joining());
      assertThat(Glob.of(glob).matches(path))
          .as(glob + " on " + path)
          .isEqualTo(path.matches(regex));
    }
  }

  @Test
  void doesNotBacktrack() {
    Glob glob = Glob.of("*a".repeat(100) + "*b");
    assertThat(glob.matches("a".repeat(250))).isFalse();
    assertThat(glob.matches("a".repeat(250) + "b")).isTrue();
  }
}
