package dev.plaindoc.tests.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.edit.EditException;
import dev.plaindoc.api.edit.Editable;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.edit.Proposal;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An edit reaches its own declaration or none, whatever happens to the source meanwhile. */
class EditTwinsTest {
  private static final int ROUNDS = 60;

  @TempDir Path root;

  enum Route {
    FORM,
    STALE_DOCUMENTATION,
    PROPOSAL,
    PAGE
  }

  /** In a declaration, {@code %1$s} is the comment and {@code %2$d} tells it from its twins. */
  private record Sample(String file, String start, List<String> declarations, String end) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample(
              "a.hpp",
              "struct Row {\n",
              List.of(
                  "  /** %s */\n  int& at(int) { return n%d; }\n",
                  "  /** %s */\n  const int& at(int) const { return n%d; }\n",
                  "  /** %s */\n  int& at(long) { return n%d; }\n"),
              "};\n"),
          new Sample(
              "a.py",
              "",
              List.of(
                  "if WIN:\n    def at(echo):\n        \"\"\"%s\"\"\"\n        return n%d\n",
                  "if MAC:\n    def at(echo):\n        \"\"\"%s\"\"\"\n        return n%d\n",
                  "if BSD:\n    def at(echo):\n        \"\"\"%s\"\"\"\n        return n%d\n"),
              ""));

  private Project project(Path folder) {
    return Project.builder()
        .input(folder.resolve("src"))
        .projectFolder(folder.resolve("project"))
        .output("Markdown", folder.resolve("pages"))
        .build();
  }

  /** A null stands for a declaration that is not there. */
  private static String source(Sample sample, List<String> comments) {
    StringBuilder source = new StringBuilder(sample.start);
    for (int i = 0; i < comments.size(); i++) {
      source.append(
          comments.get(i) == null ? "" : sample.declarations.get(i).formatted(comments.get(i), i));
    }
    return source + sample.end;
  }

  @ParameterizedTest
  @EnumSource
  void anEditReachesItsOwnTwinOrNone(Route route) throws IOException {
    Random dice = new Random(route.ordinal());
    int saved = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Sample sample = SAMPLES.get(round % SAMPLES.size());
      Path folder = root.resolve("r" + round);
      List<String> comments = new ArrayList<>(List.of("Same text.", "Same text.", "Same text."));
      int target = dice.nextInt(2);
      comments.set(2, dice.nextBoolean() ? null : "Same text.");
      Path file = Docs.write(folder, "src/" + sample.file, source(sample, comments));
      Finish finish = begin(route, project(folder), target);

      int changed = dice.nextInt(comments.size());
      boolean removed = dice.nextInt(3) == 0 && comments.get(changed) != null;
      boolean alone = comments.get(changed) != null && !removed && changed != target;
      comments.set(
          changed, removed ? null : comments.get(changed) == null ? "Same text." : "Theirs.");
      String theirs = source(sample, comments);
      Files.writeString(file, theirs);
      boolean done = finish.run();

      comments.set(target, "Same words.");
      assertThat(Files.readString(file)).isEqualTo(done ? source(sample, comments) : theirs);
      assertThat(done).as("after a change to its own twin").isIn(false, changed != target);
      assertThat(done).as("after a change to another's comment").isIn(true, alone);
      saved += done ? 1 : 0;
    }
    assertThat(saved).isBetween(ROUNDS / 4, ROUNDS - ROUNDS / 4);
  }

  /** Returns whether the edit was written, and not a conflict. */
  private interface Finish {
    boolean run() throws IOException;
  }

  private interface Step {
    void run() throws IOException;
  }

  private static Finish unlessConflict(Step step) {
    return () -> {
      try {
        step.run();
        return true;
      } catch (EditException refused) {
        assertThat(refused.isConflict()).as(refused.getMessage()).isTrue();
        return false;
      }
    };
  }

  private static Editor editor(Project project) {
    return Docs.ENGINE.edit(Docs.of(project));
  }

  private Finish begin(Route route, Project project, int target) throws IOException {
    Documentation docs = Docs.of(project);
    Editor editor = Docs.ENGINE.edit(docs);
    ResolvedTopic topic =
        docs.pages().get(0).topics().stream()
            .filter(each -> each.title().equals("at"))
            .sorted(Comparator.comparingInt(ResolvedTopic::line))
            .toList()
            .get(target);
    String revision = editor.open(topic).revision();
    List<String> texts = List.of("Same words.");
    return switch (route) {
      case FORM ->
          unlessConflict(
              () -> editor(project).reopen(revision).orElseThrow().save(revision, texts));
      case STALE_DOCUMENTATION -> unlessConflict(() -> editor.open(topic).save(revision, texts));
      case PROPOSAL -> {
        editor.submit(editor.propose(topic, editor.read(topic).revision(), texts.get(0)));
        yield unlessConflict(() -> editor(project).pending().get(0).accept());
      }
      case PAGE -> editPage(project, topic);
    };
  }

  private Finish editPage(Project project, ResolvedTopic topic) throws IOException {
    Docs.ENGINE.run(project);
    Path pages = project.outputs().get(0).folder();
    Path page = pages.resolve(topic.page().address() + ".md");
    String text = Files.readString(page);
    int start = text.indexOf("topic " + topic.anchor() + " ");
    Files.writeString(
        page,
        text.substring(0, start) + text.substring(start).replaceFirst("Same text", "Same words"));
    return () -> {
      List<Diagnostic> problems = new ArrayList<>();
      List<Proposal> proposals = editor(project).importPages("Markdown", pages, problems::add);
      assertThat(problems)
          .extracting(Diagnostic::code)
          .containsExactlyElementsOf(proposals.isEmpty() ? List.of("conflict") : List.of());
      for (Proposal proposal : proposals) {
        proposal.accept();
      }
      return !proposals.isEmpty();
    };
  }

  @Test
  void aNewParameterOrFileNameIsAConflictThatShowsTheirText() throws IOException {
    Path file = Docs.write(root, "src/a.py", "def go(a):\n    \"\"\"Old.\"\"\"\n");
    Documentation docs = Docs.of(project(root));
    String revision = Docs.ENGINE.edit(docs).open(Docs.topic(docs, "go")).revision();
    Files.writeString(file, "def go(a, b):\n    \"\"\"Old.\"\"\"\n");
    Editable longer = editor(project(root)).reopen(revision).orElseThrow();
    assertThatThrownBy(() -> longer.save(revision, List.of("Mine.")))
        .hasMessageContaining("conflict");

    Path renamed = Files.move(file, file.resolveSibling("b.py"));
    Editable moved = editor(project(root)).reopen(longer.revision()).orElseThrow();
    assertThatThrownBy(() -> moved.save(longer.revision(), List.of("Mine.")))
        .hasMessageContaining("conflict");
    moved.save(moved.revision(), List.of("Mine."));
    assertThat(renamed).hasContent("def go(a, b):\n    \"\"\"Mine.\"\"\"\n");
  }

  private String withFirstComment(String name, String source, String link) throws IOException {
    Path file = Docs.write(root, "src/" + name, source);
    Documentation docs = Docs.of(project(root));
    Editable comments = Docs.ENGINE.edit(docs).open(Docs.topic(docs, link));
    comments.save(comments.revision(), List.of("New."));
    return Files.readString(file);
  }

  @Test
  void aFirstCommentRenamesNothing() throws IOException {
    String source =
        "Net.Request.prototype = {\n  reply: function () {}\n};\n/** Class: Net.Link\n * A link. */\nNet.Link = function () {};\n";
    assertThat(withFirstComment("a.js", source, "reply"))
        .isEqualTo(source.replace("  reply", "  /** New. */\n  reply"));
  }

  @Test
  void aFirstCommentOnAnAttributeTakesTheFilesMark() throws IOException {
    assertThat(withFirstComment("a.py", "#: Old.\nWIDE = 1\n\nHIGH = 2\n", "HIGH"))
        .endsWith("\n#: New.\nHIGH = 2\n");
  }

  @Test
  void anEditThatTheDialectCannotHoldIsRefusedWithItsReason() throws IOException {
    Docs.write(
        root,
        "src/a.js",
        "/**\n * Counts.\n * @returns {number} the count\n */\nfunction count() {}\n");
    Docs.write(root, "src/B.java", "/**\n * Holds.\n * @serial include\n */\nclass B {}\n");
    Docs.ENGINE.run(project(root));
    try (Stream<Path> pages = Files.list(root.resolve("pages/files"))) {
      for (Path page : pages.toList()) {
        Files.writeString(
            page,
            Files.readString(page)
                .replace("Returns", "Result")
                .replace("\nHolds.\n", "\n- one\n- two\n\n```\nthree\n```\n"));
      }
    }
    List<Diagnostic> problems = new ArrayList<>();
    for (Proposal proposal :
        editor(project(root)).importPages("Markdown", root.resolve("pages"), problems::add)) {
      proposal.accept();
    }
    assertThat(root.resolve("src/a.js")).content().contains("@returns {number} the count");
    assertThat(root.resolve("src/B.java")).content().contains("@serial include");
    assertThat(problems)
        .extracting(Diagnostic::message)
        .anyMatch(
            message ->
                message.contains("changes the heading \"Returns\", which JSDoc makes from a tag"));
  }
}
