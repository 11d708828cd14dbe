package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.ParsedFile;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.project.Project;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasicLanguagesTest {
  private static final Plaindoc PLAINDOC = Plaindoc.create();

  private static List<? extends Topic> topics(String path, String source) {
    ParsedProject parsed =
        PLAINDOC.parse(Project.builder().source(path, source).autoGroups(false).build());
    assertThat(parsed.diagnostics()).isEmpty();
    return parsed.files().get(0).topics().stream().filter(Topic::isDocumented).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ads|-- %s|procedure go (X, Y : in out Real := 0.0) with Inline;|procedure go (X, Y : in out Real := 0.0)|[X: Real, Y: Real = 0.0]
          ads|-- %s|entry go (Low .. High) (C : Character := ''') is|entry go (Low .. High) (C : Character := ''')|[C: Character = ''']
          cfc|// %s|function go(a) {|function go(a)|[a]
          f90|! %s|subroutine go(a, &¶ b)¶|subroutine go(a, b)|[a, b]
          kt|// %s|fun go(a: Int = 1): Int = a|fun go(a: Int = 1): Int|[a: Int = 1]
          lua|--[[ %s ]]|local function go(a)¶end|local function go(a)|[a]
          pas|{ %s }|procedure go(a: Byte); virtual; message 7; far: Byte;|procedure go(a: Byte); virtual; message 7|[a: Byte]
          php|# %s|function go(?int $a = null) {}|function go(?int $a = null)|[$a: ?int = null]
          ps1|<# %s #>|function go($a) {|function go($a)|[$a]
          r|# %s|go <- function(a = 1) {|go <- function(a = 1)|[a = 1]
          rb|# %s|def go(a, b = 1)¶end|def go(a, b = 1)|[a, b = 1]
          rs|// %s|fn go<'a>(s: &'a str) -> u8 {}|fn go<'a>(s: &'a str) -> u8|[s: &'a str]
          sql|-- %s|FUNCTION go (a IN NUMBER) RETURN DATE IS|FUNCTION go (a IN NUMBER) RETURN DATE|[a: NUMBER]
          sql|-- %s|PROC [dbo].[go] @a AS int, @b bit = 0 OUTPUT WITH RECOMPILE AS|PROC [dbo].[go] @a AS int, @b bit = 0 OUTPUT WITH RECOMPILE|[@a: int, @b: bit = 0]
          sql|-- %s|FUNCTION go RETURNS TABLE (a int) RETURN x;|FUNCTION go RETURNS TABLE (a int)|[]
          sru|// %s|public function long go (string a);|public function long go (string a)|[a: string]
          swift|// %s|func go(to a: Int) {}|func go(to a: Int)|[a: Int]
          tcl|# %s|proc ns::go {a {b {1 2}}} { body }|proc ns::go {a {b {1 2}}}|[a, b = {1 2}]
          tcl|# %s|proc go args { body }|proc go args|[args]
          vb|' %s|Sub go(ByVal a As Long)¶|Sub go(ByVal a As Long)|[a: Long]
          """)
  void findsPrototypesAndParameters(
      String extension, String comment, String code, String text, String parameters) {
    String source = comment.formatted("Function: go") + "\n" + code.replace('¶', '\n') + "\n";
    Prototype prototype = topics("a." + extension, source).get(0).prototype().orElseThrow();
    assertThat(prototype.text()).isEqualTo(text);
    assertThat(prototype.parameters()).hasToString(parameters);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '¬',
      textBlock =
          """
          php|<p>It's /* here¶# Function: ghost¶<?php
          php|<?php $a = <<<'END'¶# Function: ghost¶it's /*¶  END;
          php|<?php // out ?> it's /*¶# Function: ghost¶<?php
          php|<?php #[Route('/*')] // a¶// quotes ?> only
          rb|a = <<~A + <<B¶# Function: ghost¶  A¶it's¶B
          rb|a = %w(it's (¶# Function: ghost¶))
          rb|a = b.split /'/ + [?', $', "#{"'"}", c / 2]
          rb|a =begin 1 end
          lua|a = [[¶-- Function: ghost¶]]
          """)
  void literalsNeitherHideNorMakeTopics(String extension, String code) {
    String symbol = extension.equals("lua") ? "--" : "#";
    String source = code.replace('¶', '\n') + "\n\n" + symbol + " Function: real\nreal(' ')\n";
    assertThat(topics("a." + extension, source)).extracting(Topic::title).containsExactly("real");
  }

  @ParameterizedTest
  @CsvSource({
    "Makefile, # %s, Makefile",
    "a.asm, ; %s, Assembly",
    "a.csproj, <!-- %s -->, MSBuild",
    "a.TXT, %s, Text File"
  })
  void knowsLanguagesWithoutPrototypes(String path, String comment, String language) {
    ParsedFile file =
        PLAINDOC
            .parse(Project.builder().source(path, comment.formatted("Title: Notes")).build())
            .files()
            .get(0);
    assertThat(file.language()).isEqualTo(language);
    assertThat(file.topics().get(0).title()).isEqualTo("Notes");
  }
}
