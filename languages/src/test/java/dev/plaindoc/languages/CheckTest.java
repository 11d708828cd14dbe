package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  private static CheckReport check(String... sources) {
    return Docs.ENGINE.check(Docs.of(sources));
  }

  @Test
  void findsEachKindOfProblem() {
    String source =
        """
        // Function: multiply
        // See <divid> and <twin>.
        //
        // (see gone.png)
        //
        // Parameters:
        //   factr - wrong
        //   other - right
        int multiply(int factor, int other);
        // Function: divide
        int share(int a);
        """;
    CheckReport report = check("a.c", source, "b.c", "// Topic: twin\n", "c.c", "// Topic: twin\n");
    assertThat(report.diagnostics())
        .extracting(Diagnostic::toString)
        .containsExactly(
            "a.c:2: warning: <divid> leads nowhere; did you mean divide?",
            "a.c:2: warning: <twin> is in both b.c and c.c; it leads to the first",
            "a.c:4: warning: the image gone.png was not found",
            "a.c:7: warning: multiply has no parameter factr; did you mean factor?",
            "a.c:10: warning: the header names divide, but the code below it does not");
    assertThat(report.undocumented()).hasToString("[a.c:11: warning: share has no comment]");
    assertThat(report.coverage()).isEqualTo(50);
  }

  @Test
  void keepsQuietAboutWhatIsNoLink() {
    String text =
        "Topic: T\nUse #include <stdio.h> or #include <vector>, <b>bold</b>, <a href=\"x\">, `<name>` and <T>.";
    String java =
        "import java.util.List;\n/** {@link List} {@link String} {@link java.io.File#exists}\n@param <T> any */\nclass A<T> {\n private int x; }";
    CheckReport report = check("a.txt", text, "A.java", java);
    assertThat(report.diagnostics()).isEmpty();
    assertThat(report.coverage()).isEqualTo(100);
  }

  @Test
  void findsLinksWithoutTargets() {
    assertThat(check("A.java", "/** See {@link #}. */\nclass A {}").diagnostics())
        .hasToString("[A.java:1: warning: a link names no target]");
  }

  @Test
  void findsMissingMembersOfKnownTypes() {
    assertThat(
            check("A.java", "/** {@link A#clsoe()} */\nclass A { void close() {} }").diagnostics())
        .hasToString("[A.java:1: warning: <A.clsoe()> leads nowhere; did you mean A.close?]");
  }

  private static List<String> messages(String... sources) {
    return check(sources).diagnostics().stream().map(Diagnostic::message).toList();
  }

  @Test
  void aJavaLinkIsInTheProjectOrOutsideOrDead() {
    String source =
        """
        package shop;
        import java.util.*;
        import org.far.Far;
        /**
         * Alive: {@link Far#any} {@link org.far.other.Type} {@link #size()} {@link #add(Object)} {@link T}
         * {@link A#A()} {@link Kind#values()} {@link #add(String, String)}.
         * Dead: {@link Nope} {@link List#nope} {@link #nope} {@link #add(int, int, int)} {@link org.unused.Type}
         * {@link shop.Missing} {@link java.utl.List}
         * @throws NullPointerException always
         */
        abstract class A<T> extends AbstractList<T> {
          static final int NULL_POINTER_EXCEPTION = 1;
          void add(String one, String other) {}
          enum Kind { ONE }
        }
        """;
    assertThat(messages("A.java", source))
        .containsExactly(
            "<Nope> leads nowhere",
            "<List.nope> leads nowhere",
            "<nope> leads nowhere",
            "<add(int, int, int)> fits no overload of shop.A.add",
            "<org.unused.Type> leads nowhere",
            "<shop.Missing> leads nowhere",
            "<java.utl.List> leads nowhere");
  }

  @Test
  void aLibraryOfWhichNothingIsKnownMayHaveAnyName() {
    assertThat(messages("A.java", "import org.far.*;\n/** {@link Any} */ class A {}")).isEmpty();
    assertThat(
            messages(
                "A.java",
                "import org.far.Far;\n/** {@link #any} {@link Nope} */ class A extends Far {}"))
        .containsExactly("<Nope> leads nowhere");
  }

  @Test
  void pythonKnowsItsBuiltInsAndModules() {
    String source =
        """
        import far
        class Jar(dict):
            ''':meth:`get` :class:`far.Any` :func:`json.load` :exc:`KeyError` :meth:`__len__`
            :meth:`gte` :func:`json.lode` :class:`Nope`'''
        """;
    assertThat(messages("a.py", source))
        .containsExactly(
            "<gte> leads nowhere", "<json.lode> leads nowhere", "<Nope> leads nowhere");
  }

  @Test
  void aManualCanDescribeWhatNoCodeDeclares() {
    String code = "def f():\n  '''See :data:`PORT` and :term:`Tea`.'''\n";
    String manual =
        "Settings\n========\n\n.. py:data:: PORT\n\n   A number.\n\n.. glossary::\n\n   tea\n      A drink.\n";
    assertThat(messages("a.py", code)).containsExactly("<PORT> leads nowhere");
    assertThat(messages("a.py", code, "settings.rst", manual)).isEmpty();
    assertThat(Docs.text(Docs.topic(Docs.of("a.py", code, "settings.rst", manual), "f").body()))
        .contains("#object-PORT[", "#term-tea[");
  }

  @Test
  void otherLanguagesFindANameThatResemblesNothing() {
    assertThat(
            messages(
                "a.ts",
                "/** {@link Promise} {@link size} {@link Nope} */\nexport function f(size) {}"))
        .containsExactly("<Nope> leads nowhere");
    assertThat(messages("a.h", "/** @ref size_t @ref std::vector @ref nope */\nvoid f();"))
        .containsExactly("<nope> leads nowhere");
    assertThat(messages("a.go", "package a\n// F uses [io.Reader] and [Nope].\nfunc F() {}"))
        .containsExactly("<Nope> leads nowhere");
    assertThat(
            messages(
                "a.cs",
                "using System;\n/// <summary><see cref=\"Uri\"/> <see cref=\"ToString\"/> <see cref=\"Nope\"/></summary>\nclass A {}"))
        .containsExactly("<Nope> leads nowhere");
  }

  @Test
  void guidesAreCheckedAtTheLineAndColumnOfEachLink(@TempDir Path folder) {
    String text =
        "# Title\n\nSome words\nand [a](gone.md), [b](other.md#nope),\n[c](other.md#here) and ![d](gone.png).\n";
    Docs.write(folder, "README.md", text);
    Docs.write(folder, "guide.md", text);
    Docs.write(folder, "other.md", "# Other\n\n## Here\n\nText.\n");
    List<String> found =
        Docs.ENGINE.check(Docs.of(Project.builder().input(folder))).diagnostics().stream()
            .map(
                each ->
                    Path.of(each.file()).getFileName()
                        + ":"
                        + each.line()
                        + ":"
                        + each.column()
                        + " "
                        + each.code())
            .toList();
    assertThat(found)
        .containsExactly(
            "README.md:4:9 unresolved-link",
            "README.md:4:23 unresolved-link",
            "README.md:5:29 missing-image",
            "guide.md:4:9 unresolved-link",
            "guide.md:4:23 unresolved-link",
            "guide.md:5:29 missing-image");
  }

  @Test
  void aMarkSilencesALineOrATopic() {
    String source =
        """
        /**
         * {@link One} <!-- plaindoc-ignore -->
         * <!-- plaindoc-ignore: unknown-parameter, unresolved-link -->
         * {@link Two}
         * {@link Three} <!-- plaindoc-ignore: missing-image -->
         */
        class A {
          /** {@link Four} */
          void f() {} // plaindoc-ignore
          /** {@link Five} */
          void g() {}
        }
        """;
    assertThat(messages("A.java", source))
        .containsExactly("<Three> leads nowhere", "<Five> leads nowhere");
  }

  @Test
  void aLibraryCountsOnlyItsPublicApi() {
    String source =
        """
        package p;
        /** One. */ public class A extends Hidden { public void open() {} void inner() {} }
        """;
    CheckReport report =
        Docs.ENGINE.check(
            Docs.of(
                Project.builder().apiOnly(true),
                "p/A.java",
                source,
                "p/B.java",
                "package p;\n/** Two. */ public class B extends Hidden {}",
                "p/Hidden.java",
                "package p;\nclass Hidden { public void shared() {} void other() {} }"));
    assertThat(report.declarationCount()).isEqualTo(4);
    assertThat(report.undocumented())
        .extracting(Diagnostic::message)
        .containsExactly("p.A.open has no comment", "p.Hidden.shared has no comment");
  }

  @Test
  void aTypeOfTheProjectHidesTheGlobalOfItsName() {
    String source =
        "/** {@link Notification#nope} {@link message} {@link gone} */\nexport class Notification extends Error {}";
    assertThat(messages("a.ts", source))
        .containsExactly("<Notification.nope> leads nowhere", "<gone> leads nowhere");
  }

  @Test
  void neitherAnErrorCodeNorAnXmlElementIsALink() {
    assertThat(
            messages(
                "A.java",
                "/** An <xsl:when>. */\nclass A {\n/** @throws NOT_FOUND: if not */ void f() {} }"))
        .isEmpty();
  }

  @Test
  void aGuideMayLinkToAFileOutsideTheInputsIfThatExists(@TempDir Path folder) {
    Docs.write(folder, "LICENSE", "Free.");
    Docs.write(folder, "docs/guide.md", "# Title\n\nSee [a](../LICENSE) and [b](../NOTICE).\n");
    assertThat(
            Docs.ENGINE
                .check(Docs.of(Project.builder().input(folder.resolve("docs"))))
                .diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("../NOTICE leads to no file");
  }

  @Test
  void aManualsLinkToAPageOfDokkaNamesADeclaration(@TempDir Path folder) {
    Docs.write(folder, "mkdocs.yml", "site_name: Tea\n");
    Docs.write(folder, "build.gradle.kts", "plugins { kotlin(\"jvm\") }\n");
    Docs.write(
        folder,
        "src/main/kotlin/TeaPot.kt",
        "package org.tea\nclass TeaPot {\n fun pourOut() {}\n companion object { fun of() {} }\n}");
    Docs.write(
        folder,
        "docs/a.md",
        """
        # A

        [1](api/tea/org.tea/-tea-pot/index.html) [2](api/tea/org.tea/-tea-pot/pour-out.html)
        [3](api/tea/org.tea/-tea-pot/-companion/of.html) [4](api/tea/org.tea/-tea-pot/gone.html)
        """);
    assertThat(Docs.ENGINE.check(Docs.of(Docs.ENGINE.discover(folder).toBuilder())).diagnostics())
        .extracting(Diagnostic::message)
        .singleElement()
        .asString()
        .startsWith("<org.tea.TeaPot.gone> leads nowhere");
  }

  @Test
  void aTraitsImplementationForAnotherCratesTypeNeedsNoComment() {
    String code =
        "//! Tea.\n\n/// Pours.\npub trait Pour {}\nimpl Pour for str {}\nimpl<T> Pour for Box<T> {}\n";
    assertThat(check("lib.rs", code).undocumented()).isEmpty();
  }

  @Test
  void aManualNamesDeclarationsFromItsCurrentModule() {
    String manual =
        "API\n===\n\n.. currentmodule:: b\n\n.. autofunction:: load\n\n.. autofunction:: gone\n";
    assertThat(
            messages("a.py", "def load(): pass\n", "b.py", "def load(): pass\n", "api.rst", manual))
        .containsExactly("<b.gone> leads nowhere");
  }

  @Test
  void aStubCountsForTheFunctionThatItIsShownFor() {
    CheckReport report =
        Docs.ENGINE.check(
            Docs.of(
                Project.builder().apiOnly(true),
                "kit.py",
                "def cut(a):\n    \"Cuts.\"\ndef glue(a):\n    pass\n",
                "kit.pyi",
                "def cut(a: int) -> int: ...\ndef glue(a: int) -> int: ...\n"));

    assertThat(report.declarationCount()).isEqualTo(3);
    assertThat(report.undocumented())
        .extracting(Diagnostic::message)
        .containsExactly("kit has no comment", "kit.glue has no comment");
  }

  @Test
  void aRubyOverloadNamesItsOwnParameters() {
    String source =
        """
        # @param stale [Hash] gone
        # @overload set(key, value)
        #   @param key [Symbol] the key
        def set(first, second = nil); end
        """;
    assertThat(messages("a.rb", source))
        .containsExactly("set has no parameter stale; it has first, second");
  }

  @Test
  void codeInTheNamespaceOfADependencySeesItsNames() {
    String added =
        "namespace Far.Services {\n/// <summary><see cref=\"IRegistry\"/></summary>\nclass A {} }";
    String own = "namespace Shop {\n/// <summary><see cref=\"Gone\"/></summary>\nclass B {} }";
    assertThat(messages("a.cs", added, "b.cs", own, "c.cs", "using Far.Options;\nclass C {}"))
        .containsExactly("<Gone> leads nowhere");
  }
}
