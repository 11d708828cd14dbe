package dev.plaindoc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuildersTest {
  @Test
  void aProjectKeepsItsSourcesWhenItsBuilderGoesOn() {
    Project.Builder builder = Project.builder().source("b.c", "1").source("a.c", "2");
    Project first = builder.build();
    Project second = builder.source("b.c", "3").build();
    assertThat(first.sources()).containsExactly(Map.entry("a.c", "2"), Map.entry("b.c", "1"));
    assertThat(second.sources()).containsExactly(Map.entry("a.c", "2"), Map.entry("b.c", "3"));
    assertThatThrownBy(() -> first.sources().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aSourceNeedsAPlainRelativePath() {
    for (String path : List.of("", "/a.c", "a//b.c", "../a.c", "a/./b.c", "a/")) {
      assertThatThrownBy(() -> Project.builder().source(path, ""))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessage("'" + path + "' is not a plain relative path");
    }
    assertThat(Project.builder().source(".a/..b.c", "").build().sources())
        .containsOnlyKeys(".a/..b.c");
  }

  @Test
  void impossibleSettingsAreRefusedWhereTheyAreMade() {
    assertThatThrownBy(() -> Project.builder().tabWidth(0))
        .hasMessage("the tab width must be from 1 to 64, not 0");
    assertThatThrownBy(() -> Input.builder(Path.of("src")).number(-1))
        .hasMessage("an input's number cannot be -1");
    assertThatThrownBy(() -> Lexicon.builder().lineComments("#", ""))
        .hasMessage("a comment symbol cannot be empty");
    assertThatThrownBy(() -> Lexicon.builder().blockComments("/*", ""))
        .hasMessage("a comment symbol cannot be empty");
  }
}
