package dev.plaindoc.tests.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EditorTest {
  @TempDir Path root;
  private List<Encoding> encodings = List.of();

  private Documentation docs() {
    return Docs.of(Project.builder().input(root).encodings(encodings).build());
  }

  private void edit(String link, UnaryOperator<String> change) throws IOException {
    Documentation docs = docs();
    Editor editor = Docs.ENGINE.edit(docs);
    Editor.Text old = editor.read(Docs.topic(docs, link));
    editor.propose(Docs.topic(docs, link), old.revision(), change.apply(old.text())).accept();
  }

  static Stream<Arguments> edits() {
    return Stream.of(
        Arguments.of(
            "a.c",
            "\t// Function: f\n\t//\n\t//\tOld.\nint f();",
            "New.\n\n  More.",
            "\t// Function: f\n\t//\n\t//\tNew.\n\t//\n\t//\t  More.\nint f();"),
        Arguments.of(
            "a.c", "/* Function: f */\nint f();", "New.", "/* Function: f\n * New. */\nint f();"),
        Arguments.of(
            "a.c",
            "/*****************\n * Function: f   *\n * Old.          *\n *****************/\nint f();",
            "New one.\nTwo.",
            "/*****************\n * Function: f   *\n * New one.      *\n * Two.          *\n *****************/\nint f();"),
        Arguments.of("a.c", "int f; ///< Old.\nint g;", "New.", "int f; ///< New.\nint g;"),
        Arguments.of("a.c", "/** Old. */\nint f();", "A */ b", "/** A * / b */\nint f();"),
        Arguments.of(
            "A.java",
            "class A {\n  /** Old. */\n  int f;\n}",
            "One */ \\u000a\nTwo.",
            "class A {\n  /** One *&#47; \\u005Cu000a\n   * Two. */\n  int f;\n}"),
        Arguments.of(
            "A.java",
            "class A {\n  @Deprecated\n  int f;\n}",
            "New.",
            "class A {\n  /** New. */\n  @Deprecated\n  int f;\n}"),
        Arguments.of(
            "a.cs",
            "class A {\n  int f;\n}",
            "<summary>New.</summary>",
            "class A {\n  /// <summary>New.</summary>\n  int f;\n}"),
        Arguments.of(
            "a.py",
            "def f():\n    \"\"\"Old.\n\n    Kept.\n    \"\"\"\n",
            "Say \"\"\".\n\nKept.",
            "def f():\n    \"\"\"Say \\\"\\\"\\\".\n\n    Kept.\n    \"\"\"\n"),
        Arguments.of(
            "a.py",
            "def f():\n    \"\"\"Old.\"\"\"\n",
            "Say \"hi\"",
            "def f():\n    \"\"\"Say \"hi\" \"\"\"\n"),
        Arguments.of(
            "a.py",
            "def f(a: int,\n      b):\n    pass\n",
            "New.",
            "def f(a: int,\n      b):\n    \"\"\"New.\"\"\"\n    pass\n"),
        Arguments.of(
            "a.py", "def f():\n    'Old.'\n", "One.\nTwo.", "def f():\n    '''One.\n    Two.'''\n"),
        Arguments.of("a.py", "# Remark.\nf = 1\n", "New.", "# Remark.\n\n## New.\nf = 1\n"),
        Arguments.of(
            "a.pl",
            "# Title: T\n\nsub f {}\n",
            "New.",
            "# Title: T\n\n# Function: f\n# New.\nsub f {}\n"),
        Arguments.of(
            "a.js",
            "// Class: A\n\nfunction f() {}\n",
            "New.",
            "// Class: A\n\n/** New. */\nfunction f() {}\n"),
        Arguments.of(
            "a.txt",
            "Topic: f\n\n  Old.\n\nTopic: g\nKept.",
            "New.",
            "Topic: f\n\n  New.\n\nTopic: g\nKept."));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void writesInTheCommentsOwnWay(String name, String source, String text, String expected)
      throws IOException {
    Path file = Docs.write(root, name, source);
    String link = name.endsWith(".py") ? "a.f" : source.startsWith("class") ? "A.f" : "f";
    edit(link, old -> text);
    assertThat(Files.readString(file)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void keepsEncodingAndLineEnds(Charset charset, boolean marked) throws IOException {
    String source =
        (marked ? "\uFEFF" : "") + "// Function: f\r\n// Größe.\r\nint f();\n// last\r\n";
    Path file = Files.write(root.resolve("a.c"), source.getBytes(charset));
    encodings = marked ? List.of() : List.of(Encoding.builder(charset).build());
    edit("f", old -> old + "\nCafé.");
    assertThat(file).hasBinaryContent(source.replace("int", "// Café.\r\nint").getBytes(charset));
  }

  @Test
  void refusesWhatTheEncodingCannotHold() throws IOException {
    byte[] bytes = "// Topic: f\n// Größe.\n".getBytes(Charset.forName("windows-1252"));
    Path file = Files.write(root.resolve("a.c"), bytes);
    assertThatThrownBy(() -> edit("f", old -> "New.")).hasMessageContaining("are not UTF-8");
    encodings = List.of(Encoding.builder(Charset.forName("windows-1252")).build());
    assertThatThrownBy(() -> edit("f", old -> "日本"))
        .isInstanceOf(EditException.class)
        .hasMessageContaining("windows-1252 cannot hold");
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void followsACommentThatMovedButNotOneThatChanged() throws IOException {
    Path file = Docs.write(root, "a.c", "/** One. */\nint f;\n/** Two. */\nint g;\n");
    Documentation docs = docs();
    Editor editor = Docs.ENGINE.edit(docs);
    List<Proposal> proposals = new ArrayList<>();
    for (String link : List.of("f", "g", "g")) {
      ResolvedTopic topic = Docs.topic(docs, link);
      proposals.add(
          editor.propose(topic, editor.read(topic).revision(), "Edit\nnumber " + proposals.size()));
    }
    proposals.get(0).accept();
    proposals.get(1).accept();
    assertThatThrownBy(proposals.get(2)::accept)
        .isInstanceOfSatisfying(
            EditException.class, refused -> assertThat(refused.isConflict()).isTrue());
    assertThat(file)
        .hasContent("/** Edit\n * number 0 */\nint f;\n/** Edit\n * number 1 */\nint g;\n");
  }

  @Test
  void previewsWithoutWriting() throws IOException {
    Path file = Docs.write(root, "a.c", "// Function: f\nint f();\nint g();");
    Documentation docs = docs();
    assertThat(Docs.text(Docs.ENGINE.edit(docs).preview(Docs.topic(docs, "f"), "*See* <g>")))
        .isEqualTo("PARAGRAPH[BOLD[See] LINK(g)[g]]");
    assertThat(file).hasContent("// Function: f\nint f();\nint g();");
  }

  @ParameterizedTest
  @CsvSource({
    "a.c, '/* Function: f\\n   Old. */\\n', 'int f();'",
    "a.c, '// Function: f\\n// Old.\\n', 'int f();'",
    "a.rs, '/* Function: f\\n   Old. */\\n', 'fn f() {}'",
    "a.js, '/** Old. */\\n', 'function f() {}'",
    "a.py, 'def f():\\n  \"\"\"Old.\"\"\"\\n', 'def g(): pass'"
  })
  void noTextChangesTheCode(String name, String comment, String code) throws IOException {
    List<String> parts =
        List.of("*/", "/*", "*", "/", "\"\"\"", "\"", "\\", "\n", " ", "word", "?>", "\r");
    Random dice = new Random(name.hashCode());
    for (int round = 0; round < 40; round++) {
      Path file = Docs.write(root, name, comment.replace("\\n", "\n") + code);
      List<String> before = Docs.outline(docs());
      String text =
          "New " + dice.ints(8, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
      String link = name.endsWith(".py") ? "a.f" : "f";
      edit(link, old -> text);
      assertThat(Files.readString(file)).endsWith("\n" + code);
      assertThat(Docs.outline(docs())).isEqualTo(before);
      assertThat(Markup.plainText(Docs.topic(docs(), link).body())).startsWith("New");
    }
  }
}
