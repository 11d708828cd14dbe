package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommentsTest {
  private static Project.Builder ungrouped() {
    return Project.builder().autoGroups(false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// Function: f\n// Does it.\n",
        "/* Function: f\n   Does it. */\n",
        "/**\n * Function: f\n * Does it.\n */\n",
        "/*****\n * Function: f *\n * Does it.    *\n *****/\n",
        "/* +-------------+\n   | Function: f |\n   | ----------- |\n   | Does it.    |\n   +-------------+ */\n",
        "////////\n//\tFUNCTION: f\n//\tDoes it.\n////////\n",
        "/*\r\n\u00A0* Function: f\r\n * Does\u00A0it.\r\n */\r\n"
      })
  void symbolsAndBoxesComeOff(String comment) {
    ResolvedTopic topic =
        Docs.topic(Docs.of("a.php", "<?php\n" + comment + "function f($a) {}"), "f");
    assertThat(Docs.text(topic.body())).isEqualTo("PARAGRAPH[Does it.]");
    assertThat(topic.prototype().orElseThrow().text()).isEqualTo("function f($a)");
  }

  @Test
  void commentsBesideCodeHaveNoHeaders() {
    assertThat(Docs.of("a.pas", "x := 1; // Function: f\n{ Function: g } y := 2;").pages())
        .isEmpty();
  }

  @Test
  void headersJoinTheirDeclarationsAndKeepTheirAnchors() {
    String source =
        "package p;\n/* Class: A */\nclass A {\n  /* Class: In */\n  class In {}\n  /* Function: f\n     Does. */\n  void f() {}\n}";
    Documentation docs = Docs.of(ungrouped(), "A.java", source);
    assertThat(Docs.outline(docs)).containsExactly("Class p.A", "Class p.A.In", "Function p.A.f");
    assertThat(Docs.topic(docs, "p.A.f").anchor()).isEqualTo("In.f");
    assertThat(Docs.topic(docs, "p.A.f").line()).isEqualTo(8);
  }

  @Test
  void scopeThatOnlyCommentsStateHolds() {
    String source =
        "/** @requires other.js */\n\n/* Class: Tools\n   Things. */\n\n/* Function: cut */\nfunction cut() {}";
    Documentation docs = Docs.of(ungrouped(), "a.js", source);
    assertThat(Docs.outline(docs)).containsExactly("Class Tools", "Function Tools.cut");
    assertThat(Docs.topic(docs, "Tools.cut").body()).isEmpty();
  }

  @Test
  void withoutHeadersMembersAreGatheredBeforeNestedTypes() {
    String source =
        "class A { int x;\n// Constructor: only for tests\n class B { int y; } void f() {\n// Note: a remark\n} /** Doc. */ int z; }";
    assertThat(Docs.outline(Docs.of("A.java", source)))
        .containsExactly(
            "Class A",
            "Group A.Variables",
            "Variable A.x",
            "Variable A.z",
            "Group A.Functions",
            "Function A.f",
            "Class A.B",
            "Group A.B.Variables",
            "Variable A.B.y");
  }

  @Test
  void hiddenTypesTakeTheirMembersAlong() {
    String source =
        "public class A {\n private class B { public int y; }\n /** Doc. */ public int z;\n public int bare; }";
    assertThat(
            Docs.outline(Docs.of(ungrouped().visibility(Visibility.PROTECTED), "A.java", source)))
        .containsExactly("Class A", "Variable A.z", "Variable A.bare");
    assertThat(Docs.outline(Docs.of(ungrouped().documentedOnly(true), "A.java", source)))
        .containsExactly("Class A", "Variable A.z");
  }

  @Test
  void aScriptKeepsTheAddressAnchorsAndPrototypesOfNaturalDocs() {
    Documentation docs =
        Docs.of(
            "tool",
            "#!/usr/bin/perl\n# Class: Old\nuse strict;\npackage New;\n\n# Function: add\nsub add # (left, right)\n{}\n");
    ResolvedTopic add = Docs.topic(docs, "New.add");
    assertThat(add.page().address() + "#" + add.anchor()).isEqualTo("files/tool-#New.add");
    assertThat(add.prototype().orElseThrow().text()).isEqualTo("sub add # (left, right)");
    assertThat(add.prototype().orElseThrow().parameters()).hasToString("[left, right]");
  }

  @Test
  void aCopyrightNoticeDocumentsNothing() {
    Documentation docs = Docs.of("a.js", "/**\n * Copyright (c) 2006\n */\nvar a = 1;");
    assertThat(Docs.topic(docs, "a").isDocumented()).isFalse();
  }

  @Test
  void aMadeUpKeywordKeepsACommentOut() {
    String source =
        "/** Class: A\n Public. */\n\n/** PrivateConstructor: A\n Secret. */\nfunction A() {}";
    assertThat(Docs.text(Docs.topic(Docs.of("a.js", source), "A").body()))
        .isEqualTo("PARAGRAPH[Public.]");
  }

  @Test
  void plainCommentsDocumentOnlyOnRequest() {
    String source = "// Adds.\nint add(int a);\n// Far.\n\nint far();";
    assertThat(Docs.topic(Docs.of("a.c", source), "add").isDocumented()).isFalse();
    Documentation docs = Docs.of(Project.builder().plainComments(true), "a.c", source);
    assertThat(Docs.text(Docs.topic(docs, "add").body())).isEqualTo("PARAGRAPH[Adds.]");
    assertThat(Docs.topic(docs, "far").isDocumented()).isFalse();
  }

  @Test
  void aPlainCommentMayFollowItsDeclaration() {
    String source =
        """
        namespace shop {
        int add(int a);  // Adds.
        int cast(int a);  // NOLINT(runtime/int)
        struct Line {
          int count; /* How many. */
        };  // struct Line
        }  // namespace shop
        """;
    assertThat(Docs.topic(Docs.of("a.h", source), "shop.add").isDocumented()).isFalse();
    Documentation docs = Docs.of(Project.builder().plainComments(true), "a.h", source);

    assertThat(Docs.text(Docs.topic(docs, "shop.add").body())).isEqualTo("PARAGRAPH[Adds.]");
    assertThat(Docs.text(Docs.topic(docs, "shop.Line.count").body()))
        .isEqualTo("PARAGRAPH[How many.]");
    assertThat(Docs.topic(docs, "shop.cast").isDocumented()).isFalse();
    assertThat(Docs.topic(docs, "shop.Line").isDocumented()).isFalse();
  }

  @Test
  void basicLanguagesGetTopicsForTheirDocComments() {
    String source =
        "<?php\n/** A cart. */\nclass Cart {\n  /** Adds.\n   * @param int $n how many */\n  public function add($n) {}\n}\n/** Free. */\nfunction free() {}";
    assertThat(Docs.outline(Docs.of(ungrouped(), "a.php", source)))
        .containsExactly("File a.php", "Class Cart", "Function Cart.add", "Function free");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.c | int f(const char *s, int (*cb)(int), int a[3], unsigned); | [s: const char *, cb: int (*)(int), a: int[3], : unsigned]
          a.c | int f(void); | []
          a.cs | class A { (int, int) f(ref int a, [In] List<int, int> b = null) {} } | [a: int, b: List<int, int> = null]
          a.java | class A { <T> void f(final @Deprecated T a, int... b) {} } | [a: T, b: int...]
          a.ts | function f<T>(a?: Map<T, T>, b: () => void = g, ...c) {} | [a: Map<T, T>, b: () => void = g, c]
          a.go | func (r *R) f(a, b int, c ...string) (int, error) {} | [a: int, b: int, c: ...string]
          a.py | def f(a, b: int = 1, *c, **d): pass | [a, b: int = 1, c, d]
          """)
  void splitsParameters(String name, String source, String expected) {
    List<ResolvedTopic> topics = Docs.of(name, source).pages().get(0).topics();
    assertThat(topics.get(topics.size() - 1).prototype().orElseThrow().parameters())
        .hasToString(expected);
  }
}
