package dev.plaindoc.tests.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What may reach a site, by every route. */
class PublishingTest {
  private static final String SECRET = "HUSHHUSH";

  @TempDir Path home;
  private Path root;

  @BeforeEach
  void writeLibrary() {
    root = home.resolve("kit");
    write("pyproject.toml", "[project]\nname = \"kit\"\n");
    write("kit/__init__.py", "def glue():\n    \"\"\"Glues.\"\"\"\n");
  }

  private Path write(String path, String text) {
    return Docs.write(root, path, text);
  }

  private void commit() throws Exception {
    try (Git git = Git.init().setDirectory(root.toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit().setMessage("Add").setSign(false).call();
    }
  }

  private void configure(String text) throws IOException {
    write(".git/config", Files.readString(root.resolve(".git/config")) + text);
  }

  private Project.Builder project(boolean discovered) {
    return (discovered ? Docs.ENGINE.discover(root).toBuilder() : Project.builder().input(root))
        .sourceView(true)
        .output("HTML", home.resolve("site"));
  }

  private String site() throws IOException {
    return Docs.contents(home.resolve("site")).toString();
  }

  private List<String> refused(BuildReport report) {
    return report.diagnostics().stream()
        .filter(problem -> problem.code().equals("refused"))
        .map(problem -> root.relativize(Path.of(problem.file())).toString())
        .toList();
  }

  private void referToSecrets() {
    write("README.md", "# Kit\n\n[Keys](keys.yml), [again](keys.yml) and ![a plan](plan.svg).\n");
    write("kit/Tool.java", "/** A tool. {@snippet file=\"quoted.ini\"} */\npublic class Tool {}\n");
    write("kit/lib.rs", "#[doc = include_str!(\"notes.inc\")]\npub fn oil() {}\n");
  }

  private static final List<String> ROUTES =
      List.of(
          "keys.yml",
          "plan.svg",
          "kit/snippet-files/quoted.ini",
          "kit/notes.inc",
          "kit/local.py",
          "docs/draft.md");

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatGitIgnoresStaysOut(boolean discovered) throws Exception {
    referToSecrets();
    write(".gitignore", "\uFEFF*.yml\r\nplan.svg\r\n*.inc\r\n");
    commit();
    write(".git/info/exclude", "*.ini\n");
    Docs.write(home, "ignores", "local.py\n/docs/draft.md\n");
    configure("[core]\nexcludesFile = ../ignores\n");
    ROUTES.forEach(path -> write(path, SECRET + " = 1\n"));
    BuildReport report = Docs.ENGINE.run(project(discovered).build());
    assertThat(site()).contains("Glues").doesNotContain(SECRET);
    assertThat(refused(report)).contains("keys.yml", "plan.svg").doesNotHaveDuplicates();

    Docs.ENGINE.run(project(false).skipIgnoredFiles(false).build());
    assertThat(site()).contains(SECRET);
  }

  @Test
  void noLinkLeadsOut() throws Exception {
    referToSecrets();
    Files.createDirectory(root.resolve("docs"));
    Files.createDirectory(root.resolve("kit/snippet-files"));
    Path secret = Docs.write(home, "private/secret.py", SECRET + " = 1\n");
    for (String path : ROUTES) {
      Files.createSymbolicLink(root.resolve(path), secret);
    }
    Files.createSymbolicLink(root.resolve("kit/more"), secret.getParent());
    write(
        "kit/Back.java",
        "/** {@snippet file=\"../more/../private/secret.py\"} */\npublic class Back {}\n");
    commit();
    BuildReport report = Docs.ENGINE.run(project(false).build());
    assertThat(refused(report)).containsAll(ROUTES).contains("kit/more").doesNotHaveDuplicates();
    assertThat(site()).doesNotContain(SECRET);
    Files.delete(root.resolve("README.md"));
    Files.createSymbolicLink(root.resolve("README.md"), secret);
    assertThat(refused(Docs.ENGINE.run(project(true).build()))).containsOnlyOnce("README.md");
    assertThat(site()).contains("Glues").doesNotContain(SECRET);
  }

  @Test
  void aLinkWithinTheRepositoryIsFollowedUnlessItsTargetIsIgnored() throws Exception {
    write(".gitignore", "/local/\n");
    Files.createSymbolicLink(root.resolve("kit/a.py"), write("shared/a.py", "def nail(): ...\n"));
    Files.createSymbolicLink(root.resolve("kit/b.py"), write("local/b.py", SECRET + " = 1\n"));
    commit();
    assertThat(refused(Docs.ENGINE.run(project(true).build()))).containsExactly("kit/b.py");
    assertThat(site()).contains("nail").doesNotContain(SECRET);
  }

  @Test
  void aTrackedFileIsNeverIgnoredInALinkedWorkTreeEither() throws Exception {
    write("kit/made/kept.py", "def kept(): ...\n");
    commit();
    Path own = Files.createDirectories(home.resolve("main.git/worktrees")).resolve("kit");
    for (String name : List.of("objects", "refs", "config")) {
      Files.move(root.resolve(".git/" + name), home.resolve("main.git/" + name));
    }
    Files.copy(root.resolve(".git/HEAD"), home.resolve("main.git/HEAD"));
    Files.move(root.resolve(".git"), own);
    Docs.write(own, "commondir", "../..\n");
    write(".git", "gitdir: " + own + "\n");
    Docs.write(home, "main.git/info/exclude", "made/\n");
    write("kit/made/local.py", SECRET + " = 1\n");
    Docs.ENGINE.run(project(true).build());
    assertThat(site()).contains("kept").doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"build/", "/build/gen/*", "build/**"})
  void aNamedInputIsReadThoughItIsIgnored(String rule) throws Exception {
    write(".gitignore", rule + "\nlocal.py\n");
    commit();
    write("build/gen/deep/made.py", "def made(): ...\n");
    write("build/gen/local.py", SECRET + " = 1\n");
    Documentation docs = Docs.of(Project.builder().input(root.resolve("build/gen")).build());
    assertThat(Docs.outline(docs).toString()).contains("made").doesNotContain(SECRET);
  }

  @Test
  void aCopyGoesOnceGitIgnoresItsFile() throws Exception {
    write("README.md", "[Keys](keys.yml)\n");
    write("keys.yml", SECRET);
    Workspace workspace = Docs.ENGINE.open(project(false).build());
    workspace.update();
    assertThat(site()).contains(SECRET);
    write(".gitignore", "keys.yml\n");
    workspace.update();
    assertThat(site()).doesNotContain(SECRET);
  }

  @Test
  void onlyWhatIsCommittedHasASourceLink() throws Exception {
    write("kit/edited.py", "def edited(): ...\n");
    write("kit/windows.py", "def windows(): ...\n");
    commit();
    configure(
        "[remote \"origin\"]\nurl = hub:ann/kit\n[url \"git@github.com:\"]\ninsteadOf = hub:\n");
    write("kit/windows.py", "def windows(): ...\r\n");
    write("kit/fresh.py", "def fresh(): ...\n");
    Workspace workspace = Docs.ENGINE.open(project(true).build());
    workspace.update();
    assertThat(site())
        .contains("/kit/edited.py#L1", "/kit/windows.py#L1")
        .doesNotContain("/fresh.py#L");
    Path edited = write("kit/edited.py", "def edited(): pass\n");
    workspace.update(List.of(edited));
    assertThat(site()).contains("https://github.com/ann/kit/blob/").doesNotContain("/edited.py#L");
  }

  @Test
  void aFileInAnotherEncodingIsDocumentedWithOneWarning() throws IOException {
    Files.write(
        root.resolve("kit/goose.py"),
        "def goose():\n    \"\"\"Gęś.\"\"\"\n".getBytes("windows-1250"));
    assertThat(Docs.ENGINE.run(project(true).build()).diagnostics())
        .singleElement()
        .returns(2, Diagnostic::line)
        .asString()
        .contains("goose.py", "-e", "Encoding");
    assertThat(site()).contains("goose");
  }
}
