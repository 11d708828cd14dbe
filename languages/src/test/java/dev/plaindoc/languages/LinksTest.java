package dev.plaindoc.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinksTest {
  @Test
  void triesLocalThenGlobalThenRelative() {
    Documentation docs =
        Docs.of(
            "a.txt", "Class: P.A\n<f> <g> <B.h> <P::B->h()> <nowhere>\n\nFunction: f",
            "b.txt",
                "Function: f\n\nFunction: g\n\nClass: P\n\nFunction: g\n\nClass: P.B\n\nFunction: h");
    ResolvedTopic topic = Docs.topic(docs, "P.A");
    assertThat(Docs.links(topic))
        .containsExactly("a.txt#P.A.f", "b.txt#g", "b.txt#P.B.h", "b.txt#P.B.h");
    assertThat(Markup.plainText(topic.body())).endsWith("<nowhere>");
  }

  @Test
  void parametersPickTheOverload() {
    String source =
        "class A {\n/** {@link #f(String)} {@link #f(int, int)} {@link #f} {@link A} {@link #A()} */\nint x; A() {} void f(int a, int b) {} void f(int a) {} void f(java.lang.String s) {} }";
    assertThat(Docs.links(Docs.topic(Docs.of("A.java", source), "A.x")))
        .containsExactly("A.java#A.f-3", "A.java#A.f", "A.java#A.f", "A.java#A", "A.java#A.A");
  }

  @Test
  void codeLinksFollowImportsAndInheritance() {
    Documentation docs =
        Docs.of(
            "a/A.java",
                "package a; import b.B; import c.*;\n/** {@link B} {@link C} {@link #up()} {@link A#up} */ class A extends B {}",
            "b/B.java", "package b; public class B { void up() {} }",
            "c/C.java", "package c; public class C {}");
    assertThat(Docs.links(Docs.topic(docs, "a.A")))
        .containsExactly("b/B.java#b.B", "c/C.java#c.C", "b/B.java#b.B.up", "b/B.java#b.B.up");
    assertThat(Docs.topic(docs, "b.B").children()).hasToString("[Class a.A]");
    assertThat(Docs.topic(docs, "b.B").members()).hasToString("[Function b.B.up]");
  }

  @Test
  void aPackagesCommentLinksFromThePackage() {
    Documentation docs =
        Docs.of(
            "a/b/package-info.java",
            "/** {@link C} */ package a.b;",
            "a/b/C.java",
            "package a.b; class C {}");
    assertThat(Docs.links(Docs.topic(docs, "a.b"))).containsExactly("a/b/C.java#a.b.C");
  }

  @Test
  void linksPreferTheirOwnLanguage() {
    Documentation docs =
        Docs.of(
            "a.c",
            "// Function: open\n",
            "b.js",
            "// Function: open\n",
            "c.js",
            "// Topic: T\n// <open>\n");
    assertThat(Docs.links(Docs.topic(docs, "T"))).containsExactly("b.js#open");
  }

  @Test
  void linksFromHeadersPreferWhatNaturalDocsKnew() {
    Documentation docs =
        Docs.of(
            "a.js",
            "// Class: N.Base\n\n// Constructor: N.Base\n",
            "b.js",
            "// Function: N.Base.make\n// <N.Base>\nN.Base.make = function() {};");
    assertThat(Docs.links(Docs.topic(docs, "N.Base.make"))).containsExactly("a.js#N.Base");
  }

  @Test
  void overridesInheritText() {
    Documentation docs =
        Docs.of(
            "A.java",
                "interface A {\n/** Opens it. Slowly.\n@param force how hard\n@return whether it did */ boolean open(int force); }",
            "B.java",
                "class B implements A {\n/** {@inheritDoc} Twice.\n@param f {@inheritDoc} */ public boolean open(int f) {} }",
            "C.java", "class C extends B { public boolean open(int f) {} }");
    assertThat(Markup.plainText(Docs.topic(docs, "B.open").body()))
        .isEqualTo("Opens it. Slowly. Twice. Parameters f how hard Returns whether it did");
    assertThat(Markup.plainText(Docs.topic(docs, "C.open").summary())).isEqualTo("Opens it.");
    assertThat(Docs.topic(docs, "C.open").overridden()).hasToString("Optional[Function B.open]");
    assertThat(Docs.topic(docs, "A.open").overridden()).isEmpty();
  }

  @Test
  void inheritedSectionsKeepTheirPlace() {
    Documentation docs =
        Docs.of(
            "A.java",
                "interface A {\n/** Does.\n@param x the x\n@throws E never */ void f(int x); }",
            "B.java",
                "class B implements A {\n/** @throws E often\n@since 2 */ public void f(int x) {} }");
    assertThat(Markup.plainText(Docs.topic(docs, "B.f").body()))
        .isEqualTo("Does. Parameters x the x Throws E often Since 2");
  }

  @Test
  void aParentIsAClassRatherThanItsConstructor() {
    Project.Builder project =
        Project.builder()
            .topicType(
                "Maker", type -> type.keyword("maker").flag(TopicType.Flag.CLASS_HIERARCHY, true));
    Documentation docs =
        Docs.of(
            project,
            "a.js",
            "// Class: N.A\n\n// Maker: N.A\n",
            "b.js",
            "// Class: N.A.B\nN.A.B = class extends N.A {};");
    assertThat(Docs.topic(docs, "N.A.B").parent("N.A")).hasToString("Optional[Class N.A]");
  }

  @Test
  void inheritanceCyclesCostAWarning() {
    Documentation docs =
        Docs.of("A.java", "class A extends B {}", "B.java", "class B extends A {}");
    assertThat(docs.diagnostics())
        .hasToString("[B.java:1: warning: B inherits from itself by way of A]");
    assertThat(Docs.topic(docs, "B").parent("A")).isEmpty();
  }

  @Test
  void tenThousandOverloadsGetTheirOwnAnchors() {
    String source =
        "class A {\n" + "/** {@link #f(int)} */ void f(int a) {}\n".repeat(10_000) + "}";
    List<ResolvedTopic> topics = Docs.of("A.java", source).pages().get(0).topics();
    assertThat(topics.stream().map(ResolvedTopic::anchor).distinct()).hasSize(10_002);
    assertThat(topics.stream().flatMap(topic -> Docs.links(topic).stream()).distinct())
        .containsExactly("A.java#A.f");
  }

  @Test
  void inventoriesLeadIntoOtherProjects(@TempDir Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(
        "# Sphinx inventory version 2\n# Project: P\n# Version: 1\n# zlib\n".getBytes(UTF_8));
    try (OutputStream zipped = new DeflaterOutputStream(bytes)) {
      zipped.write("lib.Far py:class 1 far.html#$ -\n".getBytes(UTF_8));
    }
    Project.Builder project =
        Project.builder()
            .inventory(
                Files.write(folder.resolve("objects.inv"), bytes.toByteArray()),
                "https://example.org/doc")
            .inventory(Docs.write(folder, "bad.inv", "nonsense"), "https://example.org");
    Documentation docs =
        Docs.of(project, "A.java", "import lib.Far;\n/** {@link Far} */ class A {}");
    assertThat(Docs.text(Docs.topic(docs, "A").body()))
        .contains("URL(https://example.org/doc/far.html#lib.Far)");
    assertThat(docs.diagnostics()).extracting(Diagnostic::code).containsExactly("inventory");
  }

  @Test
  void aNameAfterAVeryLongWordIsStillLinked() {
    String comment = "/** \\brief See /" + "a".repeat(500_000) + "1 and pour(). */\n";
    Documentation docs =
        Docs.of("pot.h", "/** Pours. */\nvoid pour();\n" + comment + "void tip();");
    assertThat(Docs.links(Docs.topic(docs, "tip")))
        .hasSize(1)
        .allMatch(link -> link.contains("pour"));
  }
}
