package dev.plaindoc.tests.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editable;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit changes what was typed, in the comment that was meant, and nothing else. */
class EditDamageTest {
  private static final String PAY =
      "class Till {\n  /** Pays it. Gives chnge. */\n  void pay(String card) {}\n}\n";

  @TempDir Path root;

  private Project project() {
    return Project.builder()
        .input(root.resolve("src"))
        .projectFolder(root.resolve("p"))
        .output("Markdown", root.resolve("out"))
        .build();
  }

  private Path write(String name, String text) {
    return Docs.write(root, "src/" + name, text);
  }

  private ResolvedTopic topic(Documentation docs, String title) {
    return docs.pages().get(0).topics().stream()
        .filter(topic -> topic.title().equals(title))
        .findFirst()
        .orElseThrow();
  }

  private Editable open(String title) throws IOException {
    Documentation docs = Docs.of(project());
    return Docs.ENGINE.edit(docs).open(topic(docs, title));
  }

  private void edit(String title, UnaryOperator<String> change) throws IOException {
    Editable old = open(title);
    old.save(old.revision(), old.texts().stream().map(Editor.Text::text).map(change).toList());
  }

  private String shown(String title) {
    return Markup.plainText(topic(Docs.of(project()), title).body()).strip();
  }

  private static String withOverload(String source, String comment) {
    return source.replace(
        "Till {\n", "Till {\n  /** " + comment + " */\n  void pay(int coins) {}\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Pays it. Gives chnge.", "Takes coins."})
  void anEditFindsItsMethodBelowANewOverload(String comment) throws IOException {
    Path file = write("Till.java", PAY);
    Documentation docs = Docs.of(project());
    Editor editor = Docs.ENGINE.edit(docs);
    String revision = editor.read(topic(docs, "pay")).revision();
    write("Till.java", withOverload(PAY, comment));
    editor.propose(topic(docs, "pay"), revision, "By card.").accept();
    assertThat(file)
        .hasContent(withOverload(PAY.replace("Pays it. Gives chnge.", "By card."), comment));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"before the import", "after the import", "after an import without signatures"})
  void anEditedPageFindsItsMethodBelowANewOverload(String when) throws IOException {
    Path file = write("Till.java", PAY);
    Docs.ENGINE.run(project());
    Path page = root.resolve("out/files/Till-java.md");
    Files.writeString(page, Files.readString(page).replace("chnge", "change"));
    String overloaded = withOverload(PAY, "Pays it. Gives chnge.");
    write("Till.java", when.startsWith("before") ? overloaded : PAY);
    Proposal imported =
        Docs.ENGINE
            .edit(Docs.of(project()))
            .importPages("Markdown", root.resolve("out"), problem -> {})
            .get(0);
    if (when.endsWith("signatures")) {
      Docs.write(
          root,
          "p/Review/" + imported.id() + ".diff",
          imported.diff().replace("Signature: (String)\n", ""));
    }
    write("Till.java", overloaded);
    Docs.ENGINE.edit(Docs.of(project())).pending().get(0).accept();
    assertThat(file)
        .hasContent(withOverload(PAY.replace("chnge", "change"), "Pays it. Gives chnge."));
  }

  @Test
  void anEditOfAMethodThatIsGoneSparesItsOverload() throws IOException {
    write("Till.java", PAY);
    Documentation docs = Docs.of(project());
    Editor editor = Docs.ENGINE.edit(docs);
    Proposal proposal =
        editor.propose(topic(docs, "pay"), editor.read(topic(docs, "pay")).revision(), "By card.");
    Path file = write("Till.java", PAY.replace("String card", "int coins"));
    assertThatThrownBy(proposal::accept)
        .isInstanceOf(EditException.class)
        .hasMessageContaining("conflict");
    assertThat(file).content().doesNotContain("By card");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A.java | class A {¶  /** Old {@code '\\u0000'}\tand\u00A0more. */¶  int f;¶}
          A.java | class A {¶  /// Old line\\¶  /// and one.  ¶  /// End.¶  int f;¶}
          a.py   | def f():¶\t\"""Old \\u2014 \\N{DEGREE SIGN} \\x41.¶¶\t\tOld\tcode.¶\t\"""¶
          a.c    | /// Old \\¶/// end.¶int f;
          a.rs   | /* Function: f¶   Old /* inner */ text. */¶fn f() {}
          a.md   | # f¶¶Old break  ¶here\tand Old there.¶
          """)
  void whatIsNotEditedKeepsItsBytes(String name, String written) throws IOException {
    String source = written.replace('¶', '\n');
    Path file = write(name, source);
    edit("f", old -> old.replace("Old", "Newer"));
    assertThat(Files.readString(file)).isEqualTo(source.replace("Old", "Newer"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /** Old. */               | In C:\\users.                       | In C:\\users.
          /** Old. */               | In {@code C:\\users\\u000a}.        | In C:\\users\\u000a.
          /// Old.                  | In `C:\\users`.                     | In C:\\users.
          // Variable: f¶// Old.    | In C:\\users.                       | In C:\\users.
          /** Old. */               | Say {@code **/*.java<T>} {@code &}. | Say **/*.java<T> &.
          /** Old. */               | <pre>{@code if (a) { /* b */ }}</pre> | if (a) { /* b */ }
          """)
  void typedTextShowsAsTypedAndCompiles(String comment, String typed, String expected)
      throws IOException {
    Path file = write("A.java", "class A {\n" + comment.replace('¶', '\n') + "\nint f;\n}");
    edit("f", old -> typed);
    assertThat(shown("f")).isEqualTo(expected);
    Compilers.check(List.of(file), root);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.js   | f     | // eslint-disable-next-line x¶function f() {}¶      | /** New. */¶// eslint-disable-next-line x¶function f() {}¶
          a.ts   | f     | // A remark.¶// @ts-ignore¶function f() {}¶         | // A remark.¶/** New. */¶// @ts-ignore¶function f() {}¶
          a.c    | f     | /* NOLINTNEXTLINE */¶int f;¶                        | /** New. */¶/* NOLINTNEXTLINE */¶int f;¶
          a.go   | F     | package a¶¶//go:noinline¶func F() {}¶               | package a¶¶// New.¶//go:noinline¶func F() {}¶
          a.pl   | f     | # perlcritic: ignore¶sub f {}¶                      | ## New.¶¶# perlcritic: ignore¶sub f {}¶
          A.java | GREEN | enum Color { RED, GREEN }¶                          | enum Color { RED, /** New. */ GREEN }¶
          A.java | RED   | enum Color { RED, GREEN }¶                          | enum Color { /** New. */ RED, GREEN }¶
          A.java | f     | class A {¶  /** */¶  int f;¶}¶                      | class A {¶  /** New. */¶  int f;¶}¶
          A.java | f     | class A {¶  /**¶   */¶  int f;¶}¶                   | class A {¶  /**¶   * New.¶   */¶  int f;¶}¶
          a.py   | f     | def f():¶    \""" \"""¶def g(): pass¶               | def f():¶    \"""New.\"""¶def g(): pass¶
          """)
  void aFirstCommentGoesWhereItBelongs(String name, String title, String source, String expected)
      throws IOException {
    Path file = write(name, source.replace('¶', '\n'));
    edit(title, old -> "New.");
    assertThat(Files.readString(file)).isEqualTo(expected.replace('¶', '\n'));
    assertThat(shown(title)).isEqualTo("New.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          A.java | class A {¶  /**¶   * Old.¶   */¶  int f;¶}   | class A {¶  int f;¶}
          A.java | enum A { e, /** Old. */ f }                  | enum A { e, f }
          a.c    | int f; ///< Old.¶int g;                      | int f;¶int g;
          a.c    | // Function: f¶// Old.¶int f();              | // Function: f¶int f();
          a.py   | def f():¶    \"""Old.\"""¶    pass¶          | def f():¶    pass¶
          a.py   | def f():¶    \"""Old.\"""¶g = 1¶             | def f():¶    \""" \"""¶g = 1¶
          """)
  void emptyingACommentRemovesItIfTheCodeAllows(String name, String source, String expected)
      throws IOException {
    Path file = write(name, source.replace('¶', '\n'));
    edit("f", old -> "");
    assertThat(Files.readString(file)).isEqualTo(expected.replace('¶', '\n'));
  }

  @Test
  void everyCommentThatThePageShowsCanBeEdited() throws IOException {
    String source =
        "/// Old brief.\n/** Old details. */\nint f(int a, ///< Old a.\n      int b /**< Old b. */);\n";
    Path file = write("a.c", source);
    assertThat(open("f").texts())
        .extracting(text -> text.location() + ": " + text.text())
        .containsExactly(
            "a.c:1: Old brief.",
            "a.c:2: Old details.",
            "a.c:3, after int f(int a: Old a.",
            "a.c:4, after int b: Old b.");
    edit("f", old -> old.replace("Old", "New"));
    assertThat(file).hasContent(source.replace("Old", "New"));
  }

  @Test
  void aFunctionWhoseParametersAloneHaveCommentsCanGetItsOwn() throws IOException {
    Path file = write("a.c", "int f(int a ///< The a.\n);\n");
    edit("f", old -> old.isEmpty() ? "Runs." : "An a.");
    assertThat(file).hasContent("/** Runs. */\nint f(int a ///< An a.\n);\n");
  }

  @Test
  void aGlobTypedIntoJsDocShowsAsTyped() throws IOException {
    Path file = write("a.js", "/** Old. */\nfunction f() {}\n");
    edit("f", old -> "Reads `**/*.js`.");
    assertThat(shown("f")).isEqualTo("Reads **/*.js.");
    Compilers.check(List.of(file), root);
  }
}
