package dev.plaindoc.tests.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImportTest {
  private static final String NATURAL =
      """
      /*
       * Function: open
       * Opens the drawer of the till,
       * with *some* force. See <close>.
       *
       * Parameters:
       *   force - how hard to push
       */
      void open(int force);
      int close();
      """;
  private static final String JAVADOC =
      """
      class Till {
        /**
         * Opens the drawer of the {@code till},
         * with <b>some</b> force.
         *
         * @since 2
         * @param force how hard
         *              to push
         */
        void open(int force) {}
      }
      """;
  private static final String XML =
      """
      class Till {
        /// <summary>Opens the drawer of the <c>till</c>,
        /// with some force.</summary>
        /// <param name="force">how hard to push</param>
        void Open(int force) {}
      }
      """;
  private static final String DOCSTRING =
      """
      def open(force):
          \"""Opens the drawer of the till,
          with some force.

          Args:
              force: how hard to push
          \"""
      """;
  private static final Map<String, String> SOURCES =
      Map.of("a.c", NATURAL, "Till.java", JAVADOC, "Till.cs", XML, "a.py", DOCSTRING);

  @TempDir Path root;
  private final List<Diagnostic> problems = new ArrayList<>();
  private String format = "Markdown";

  private Project project() {
    return Project.builder()
        .input(root.resolve("src"))
        .projectFolder(root.resolve("p"))
        .output(format, root.resolve("wiki"))
        .build();
  }

  private Path export(String name) throws IOException {
    Docs.write(root, "src/" + name, SOURCES.get(name));
    assertThat(Docs.ENGINE.run(project()).diagnostics()).isEmpty();
    try (Stream<Path> pages = Files.list(root.resolve("wiki/files"))) {
      return pages.findFirst().orElseThrow();
    }
  }

  /** Edits the last match, since the first may be in the page's summary. */
  private static void edit(Path page, String old, String text) throws IOException {
    String content = Files.readString(page);
    int at = content.lastIndexOf(old);
    Files.writeString(page, content.substring(0, at) + text + content.substring(at + old.length()));
  }

  private List<Proposal> importPages() throws IOException {
    return Docs.ENGINE
        .edit(Docs.of(project()))
        .importPages(format, root.resolve("wiki"), problems::add);
  }

  static Stream<Arguments> formatsAndSources() {
    return Stream.of("Markdown", "MediaWiki", "MoinMoin")
        .flatMap(
            format -> SOURCES.keySet().stream().sorted().map(name -> Arguments.of(format, name)));
  }

  @ParameterizedTest
  @MethodSource("formatsAndSources")
  void onlyEditedWordsChange(String format, String name) throws IOException {
    this.format = format;
    Path page = export(name);
    Random dice = new Random((format + name).hashCode());
    String expected = SOURCES.get(name);
    for (String word : List.of("drawer", "some", "hard", "push", "Opens")) {
      assertThat(importPages()).isEmpty();
      String text = List.of("new" + word, word + " quite", "very " + word).get(dice.nextInt(3));
      edit(page, word, text);
      importPages().get(0).accept();
      expected = expected.replace(word, text);
      assertThat(root.resolve("src/" + name)).hasContent(expected);
      assertThat(Docs.ENGINE.run(project()).diagnostics()).isEmpty();
    }
    assertThat(problems).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.c       | push | push\\n- **speed** — how fast | push\\n * speed - how fast
          a.c       | push | push\\n- a bullet             | push\\n *\\n * - a bullet
          Till.java | push | push\\n- **speed** — how fast | push\\n   * @param speed how fast
          Till.java | force. | force.\\n\\nA < *b*.         | force.\\n   *\\n   * <p>A &lt; <i>b</i>.
          Till.cs   | force. | force.\\n\\nMore.            | force.\\n  /// <para>More.</para>
          a.py      | push | push\\n- **speed** — how fast | push\\n        speed: how fast
          """)
  void newBlocksAreWrittenInTheDialect(String name, String old, String onPage, String inSource)
      throws IOException {
    edit(export(name), old, onPage.replace("\\n", "\n"));
    importPages().get(0).accept();
    assertThat(Files.readString(root.resolve("src/" + name)).replaceAll(" +", " "))
        .isEqualTo(
            SOURCES.get(name).replace(old, inSource.replace("\\n", "\n")).replaceAll(" +", " "));
  }

  @Test
  void aRebuildSparesEditsUntilTheyAreImported() throws IOException {
    Path page = export("a.c");
    edit(page, "drawer", "lid");
    assertThat(Docs.ENGINE.open(project()).rebuild().diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("edited-page");
    assertThat(page).content().contains("lid");
    String id = importPages().get(0).id();
    assertThat(Docs.ENGINE.run(project()).diagnostics()).isEmpty();
    assertThat(page).content().doesNotContain("lid");
    Proposal saved = Docs.ENGINE.edit(Docs.of(project())).pending().get(0);
    assertThat(saved.id()).isEqualTo(id);
    assertThat(saved.diff())
        .contains(
            "--- a/a.c\n+++ b/a.c\n",
            "\n- * Opens the drawer of the till,\n+ * Opens the lid of the till,\n");
    saved.reject();
    assertThat(root.resolve("p/Review")).isEmptyDirectory();
    assertThat(root.resolve("src/a.c")).hasContent(NATURAL);
  }

  @Test
  void aCommentThatChangedMeanwhileIsAConflict() throws IOException {
    Path page = export("a.c");
    edit(page, "drawer", "lid");
    Path source = Docs.write(root, "src/a.c", NATURAL.replace("push", "pull"));
    assertThat(importPages()).isEmpty();
    assertThat(problems).extracting(Diagnostic::code).containsExactly("conflict");
    Docs.ENGINE.run(project());
    assertThat(page).content().contains("lid");
    assertThat(source).hasContent(NATURAL.replace("push", "pull"));
  }

  @Test
  void aProposalOfFormatOneStillApplies() throws IOException {
    Path source = Docs.write(root, "src/a.c", "\n\n/** Old. */\nint f;\n");
    Docs.write(
        root,
        "p/Review/f-1.diff",
        """
        Plaindoc-Proposal: 1
        Title: f
        Input: 1
        Topic: Variable f 1
        Comment: 1
        Line: 1
        Revision: 7eb9065fcef85b3d

        --- a/a.c
        +++ b/a.c
        @@ -1,2 +1,2 @@
        -/** Old. */
        +/** New. */
         int f;
        """);
    Docs.ENGINE.edit(Docs.of(project())).pending().get(0).accept();
    assertThat(source).hasContent("\n\n/** New. */\nint f;\n");
  }

  @Test
  void anImportIntoAReferenceKeepsWhatThePageShowsElsewhere() throws IOException {
    String source =
        JAVADOC
            .replace("class Till", "package shop;\npublic class Till")
            .replace("void open", "public void open");
    Path file = Docs.write(root, "src/shop/Till.java", source);
    Project project = project().toBuilder().apiOnly(true).build();
    Docs.ENGINE.run(project);
    Path page = root.resolve("wiki/shop/Till.md");
    String built = Files.readString(page);
    edit(page, "Parameters", "Inputs");
    Editor editor = Docs.ENGINE.edit(Docs.of(project));
    assertThat(editor.importPages(format, root.resolve("wiki"), problems::add))
        .noneMatch(proposal -> proposal.diff().contains("-   * @since"));
    Files.writeString(page, built);
    edit(page, "some", "much");
    editor.importPages(format, root.resolve("wiki"), problems::add).get(0).accept();
    assertThat(file).hasContent(source.replace("some", "much"));
  }

  @Test
  void inheritedTextIsMendedWhereItWasWritten() throws IOException {
    Path parent = Docs.write(root, "src/Till.java", JAVADOC);
    String source = "class Safe extends Till {\n  void open(int force) {}\n}\n";
    Path child = Docs.write(root, "src/Safe.java", source);
    Docs.ENGINE.run(project());
    edit(root.resolve("wiki/files/Safe-java.md"), "some", "much");
    importPages().get(0).accept();
    assertThat(parent).hasContent(JAVADOC.replace("some", "much"));
    assertThat(child).hasContent(source);
  }

  static Stream<Arguments> commentsOfParameters() {
    return Stream.of(
        Arguments.of("a.c", "void open(int force /**< How hard. */);\n"),
        Arguments.of(
            "a.ts", "export function open(how: {\n  /** How hard. */\n  force: 1\n}) {}\n"));
  }

  @ParameterizedTest
  @MethodSource("commentsOfParameters")
  void aPageIsNotWrittenOverTheCommentOfAParameter(String name, String source) throws IOException {
    Docs.write(root, "src/" + name, source);
    Docs.ENGINE.run(project());
    edit(root.resolve("wiki/files/" + name.replace('.', '-') + ".md"), "Parameters", "Inputs");

    assertThat(importPages()).isEmpty();
    assertThat(problems).singleElement().asString().contains("makes from a tag");
  }

  @Test
  void anEditKeepsTheLabelOfTheNextHeading() throws IOException {
    Path source = Docs.write(root, "src/a.md", "# A\n\nOld words.\n\n(next)=\n## B\n\nText.\n");
    Docs.ENGINE.run(project());
    edit(root.resolve("wiki/files/a-md.md"), "Old words.", "New words.\n\n- And a list.");

    importPages().get(0).accept();

    assertThat(source).content().contains("New words.", "And a list.", "(next)=\n## B");
  }
}
