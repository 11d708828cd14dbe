package dev.plaindoc.languages.prose;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a comment's text means to its language's own tool. */
class CommentMarkupTest {
  private static Documentation library(String... sources) {
    return Docs.of(Project.builder().apiOnly(true), sources);
  }

  private static List<String> findings(Documentation docs) {
    return Docs.ENGINE.check(docs).diagnostics().stream()
        .filter(found -> !found.code().equals("undocumented"))
        .map(Diagnostic::message)
        .toList();
  }

  @Test
  void starsAndAngleBracketsAreTextInALibrarysJavadoc() {
    String source =
        "public class A {\n/** Skips *draft* and <name> here. */\npublic void f() {}\n/** Who. */\npublic int name;\n}";

    assertThat(Docs.text(Docs.topic(library("A.java", source), "A.f").body()))
        .isEqualTo("PARAGRAPH[Skips *draft* and <name> here.]");
    assertThat(Docs.text(Docs.topic(Docs.of("A.java", source), "A.f").body()))
        .contains("BOLD[draft]", "LINK(name)");
  }

  @Test
  void aHeaderInALibrarysPlainCommentIsText() {
    Documentation docs =
        Docs.of(
            Project.builder().apiOnly(true).plainComments(true),
            "a.h",
            "int locale;\n// Avoids the <locale> header.\nvoid f(void);\n");

    assertThat(Docs.text(Docs.topic(docs, "f").body()))
        .isEqualTo("PARAGRAPH[Avoids the <locale> header.]");
  }

  @Test
  void aCopiedBriefIsTheSummary() {
    Documentation docs =
        Docs.of(
            "a.h",
            "/** @brief Digs. */\nvoid dig(void);\n/** @copybrief dig\n *\n * Needs a drill. */\nvoid bore(void);\n");

    assertThat(Markup.plainText(Docs.topic(docs, "bore").summary())).isEqualTo("Digs.");
  }

  @Test
  void aSwiftLinkMayNameAnOperator() {
    Documentation docs =
        library(
            "a.swift",
            """
    /// See ``+(_:_:)`` and ``Share//(_:_:)``.
    public struct Share {
      public static func + (a: Share, b: Share) -> Share { a }
      public static func / (a: Share, b: Share) -> Share { a }
    }
    """);

    assertThat(Docs.links(Docs.topic(docs, "Share"))).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void aHeaderInABodyCountsInAProjectOfNaturalDocs(@TempDir Path folder) {
    String source =
        "/**\n * Free to use.\n */\nShed.prototype.init = function () {\n  // prop: shelves\n  // How many.\n  this.shelves = 2;\n};\n";
    Docs.write(folder, "Project.txt", "Format: 2.3\n");

    assertThat(Docs.outline(Docs.of(Project.builder().projectFolder(folder), "a.js", source)))
        .anyMatch(line -> line.contains("shelves"));
    assertThat(Docs.outline(Docs.of("a.js", source))).noneMatch(line -> line.contains("shelves"));
  }

  @Test
  void aDocstringMayBeDeprecatedByASectionAndNameCodeByItsEnd() {
    Documentation docs =
        library(
            "a.py",
            "def f():\n    \"\"\"See :meth:`.pour`.\n\n    Deprecated:\n        Use g.\n    \"\"\"\n",
            "b.py",
            "class Pot:\n    def pour(self): \"\"\"Pours.\"\"\"\n");

    assertThat(Docs.topic(docs, "a.f").modifiers()).contains(Modifier.DEPRECATED);
    assertThat(Docs.links(Docs.topic(docs, "a.f"))).singleElement().asString().startsWith("b.py#");
  }

  @Test
  void aModuleThatAnswersForAnyNameHasNoDeadLinks() {
    Documentation docs =
        library(
            "a.py",
            "def __getattr__(name): pass\n",
            "b.py",
            "def g():\n    \"\"\"See :func:`a.old` and :func:`b.gone`.\"\"\"\n");

    assertThat(findings(docs)).containsExactly("<b.gone> leads nowhere");
  }

  @Test
  void anAliasThatGrowsWithoutBoundIsReported(@TempDir Path folder) {
    String aliases =
        IntStream.range(0, 20)
            .mapToObj(i -> "\"a" + i + "=\\a" + (i + 1) + "\"")
            .collect(Collectors.joining(" "));
    Docs.write(folder, "Doxyfile", "ALIASES = " + aliases + "\n");
    Docs.write(folder, "a.h", "/** Says \\a0 it. */\nvoid f(void);\n");

    assertThat(Docs.of(Docs.ENGINE.discover(folder)).diagnostics())
        .anyMatch(found -> found.code().equals("limit") && found.line() == 1);
  }
}
