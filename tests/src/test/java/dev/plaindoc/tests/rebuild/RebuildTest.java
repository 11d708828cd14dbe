package dev.plaindoc.tests.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.html.HtmlBuilder;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RebuildTest {
  @TempDir Path root;

  private Project.Builder project() {
    return project(root, "");
  }

  private static Project.Builder project(Path root, String prefix) {
    return Project.builder()
        .input(root.resolve("src"))
        .projectFolder(root.resolve(prefix + "project"))
        .output("html", root.resolve(prefix + "site"));
  }

  private BuildReport run() {
    return Docs.ENGINE.run(project().build());
  }

  private Path write(String path, String text) {
    return Docs.write(root, "src/" + path, text);
  }

  private static void assertEqualsClean(Path root, Project.Builder settings) throws IOException {
    Path clean = Files.createTempDirectory(root, "clean");
    Files.copy(
        root.resolve("project/Menu.txt"),
        Files.createDirectory(clean.resolve("project")).resolve("Menu.txt"));
    Docs.ENGINE.run(
        settings
            .outputs(List.of())
            .output("html", clean.resolve("site"))
            .projectFolder(clean.resolve("project"))
            .build());
    assertThat(Docs.contents(root.resolve("site"))).isEqualTo(Docs.contents(clean.resolve("site")));
  }

  @BeforeEach
  void writeSources() {
    write("a.txt", "Class: A\nUses <B> and <Later>.");
    write("b.txt", "Class: B\nIs old.");
    write("c.txt", "Class: C\nStands apart.");
  }

  @Test
  void nothingChangedTouchesNothing() {
    assertThat(run().parsedFileCount()).isEqualTo(3);
    BuildReport again = run();
    assertThat(
            List.of(
                again.parsedFileCount(),
                again.writtenFileCount(),
                again.pageCount(),
                again.topicCount()))
        .containsExactly(0, 0, 3, 3);
  }

  @Test
  void aStrangersBuilderIsCalledOnlyForWhatChanged() {
    List<String> calls = new ArrayList<>();
    OutputBuilder tips =
        builder(
            context ->
                new Build() {
                  @Override
                  public void page(Page page) throws IOException {
                    calls.add(page.path());
                    StringBuilder text = new StringBuilder();
                    new MarkupVisitor() {
                      @Override
                      public void link(Markup node) {
                        text.append(Markup.plainText(node.topic().orElseThrow().summary()));
                      }
                    }.visit(page.topics().get(0).body());
                    context.write(page.address(), text.toString());
                  }

                  @Override
                  public void purge(List<String> addresses) {
                    calls.add("purge " + addresses);
                  }
                });
    Workspace workspace =
        Plaindoc.builder()
            .outputBuilder(tips)
            .build()
            .open(project().outputs(List.of()).output("own", root.resolve("tips")).build());
    Function<Runnable, List<String>> after =
        edit -> {
          calls.clear();
          edit.run();
          workspace.update();
          return calls;
        };
    assertThat(after.apply(() -> {})).containsExactly("a.txt", "b.txt", "c.txt");
    assertThat(after.apply(() -> write("b.txt", "Class: B\nIs old. And more.")))
        .containsExactly("b.txt");
    assertThat(after.apply(() -> write("b.txt", "Class: B\nIs new.")))
        .containsExactly("a.txt", "b.txt");
    assertThat(after.apply(() -> write("d.txt", "Class: Later\nCame.")))
        .containsExactly("a.txt", "d.txt");
    assertThat(root.resolve("tips/files/a-txt")).hasContent("Is new.Came.");
    assertThat(after.apply(() -> root.resolve("src/d.txt").toFile().delete()))
        .containsExactly("purge [files/d-txt]", "a.txt");
    assertThat(root.resolve("tips/files/d-txt")).doesNotExist();
  }

  @Test
  void aNewFileRedoesOnlyThePagesThatAskedForIt() throws IOException {
    write("guide.md", "# Guide\n\nSee [more](more.md), [them](later) and [the place](#nowhere).");
    write("other.md", "# Other\n\nSee [the guide](guide.md).");
    List<Integer> steps = new ArrayList<>();
    Listener counter =
        new Listener() {
          @Override
          public void progress(Phase phase, int done, int total) {
            if (phase == Phase.BUILD && done == total) {
              steps.add(total);
            }
          }
        };
    for (int i = 0; i < 40; i++) {
      write("many/" + i + ".md", "# Page " + i + "\n\nSee [the guide](../guide.md).");
    }
    Workspace workspace = Plaindoc.builder().listener(counter).build().open(project().build());
    workspace.update();
    for (String added : List.of("more.md", "later/first.md", "later/earlier.md")) {
      write(added, "# New");
      workspace.update();
      assertEqualsClean(root, project());
    }
    assertThat(root.resolve("site/files/guide-md.html"))
        .content()
        .contains("more-md.html", "later/earlier-md.html");
    Files.delete(root.resolve("src/more.md"));
    workspace.update();
    assertEqualsClean(root, project());
    assertThat(steps.get(0)).isGreaterThan(45);
    assertThat(steps.subList(1, steps.size())).hasSize(4).allMatch(calls -> calls < 30);
  }

  @Test
  void aBuilderThatWrapsOursGetsItsTasksToo() {
    OutputBuilder wrapper =
        builder(
            context -> {
              Build html = new HtmlBuilder().begin(context);
              return new Build() {
                @Override
                public void page(Page page) throws IOException {
                  html.page(page);
                }
              };
            });
    Plaindoc.builder()
        .outputBuilder(wrapper)
        .build()
        .run(project().outputs(List.of()).output("own", root.resolve("own")).build());
    assertThat(root.resolve("own/index.html")).exists();
    assertThat(root.resolve("own/styles/main.css")).exists();
  }

  interface Beginner {
    Build begin(BuildContext context) throws IOException;
  }

  static OutputBuilder builder(Beginner beginner) {
    return new OutputBuilder() {
      @Override
      public String format() {
        return "Own";
      }

      @Override
      public Build begin(BuildContext context) throws IOException {
        return beginner.begin(context);
      }
    };
  }

  @Test
  void anUpdateThatIsToldOfChangesFindsNewAndVanishedFiles() throws IOException {
    Workspace workspace = Docs.ENGINE.open(project().build());
    workspace.update();
    assertThat(workspace.update(List.of(write("d/d.txt", "Class: Later").getParent())).pageCount())
        .isEqualTo(4);
    Files.move(root.resolve("src/d"), root.resolve("away"));
    assertThat(workspace.update(List.of(root.resolve("src/d"))).pageCount()).isEqualTo(3);
    assertThat(workspace.update(List.of(write("b.txt", "Class: B\nIs new."))).parsedFileCount())
        .isEqualTo(1);
    assertEqualsClean(root, project());
  }

  @Test
  void anEditThatKeepsSizeAndTimeIsNoticed() throws IOException {
    run();
    FileTime time = Files.getLastModifiedTime(root.resolve("src/b.txt"));
    Files.setLastModifiedTime(write("b.txt", "Class: B\nIs new."), time);
    assertThat(run().parsedFileCount()).isEqualTo(1);
    assertThat(root.resolve("site/files/b-txt.html")).content().contains("Is new.");
  }

  @Test
  void outputDeletedOrChangedByHandComesBackAndStrangersFilesStay() throws IOException {
    run();
    Files.delete(root.resolve("site/files/a-txt.html"));
    Docs.write(root, "site/files/b-txt.html", "scribble");
    assertThat(run().writtenFileCount()).isEqualTo(2);
    Files.delete(root.resolve("site/.plaindoc-kept/files/b-txt.html"));
    assertEqualsClean(root, project());
    Path own = Docs.write(root, "site/files/own.html", "mine");
    Files.delete(root.resolve("src/c.txt"));
    run();
    assertThat(root.resolve("site/files/c-txt.html")).doesNotExist();
    assertThat(own).hasContent("mine");
  }

  @Test
  void imagesSettingsAndConfigFilesAreFollowed() throws IOException {
    write("c.txt", "Class: C\n(see p.png)\n\nWidget: w");
    run();
    write("p.png", "one");
    run();
    assertThat(root.resolve("site/files/p.png")).hasContent("one");
    write("p.png", "two");
    run();
    assertThat(root.resolve("site/files/p.png")).hasContent("two");
    Files.delete(root.resolve("src/p.png"));
    Docs.ENGINE.run(project().onlyFileTitles(true).build());
    assertEqualsClean(root, project().onlyFileTitles(true));
    Docs.write(root, "project/Topics.txt", "Topic Type: Widget\nKeywords:\n widget\n");
    assertThat(run().topicCount()).isEqualTo(4);
  }

  @Test
  void aDamagedCacheIsRebuiltWithoutAWord() throws IOException {
    run();
    for (String name : Docs.contents(root.resolve("project/Data/plaindoc")).keySet()) {
      if (name.endsWith(".bin")) {
        Path file = root.resolve("project/Data/plaindoc").resolve(name);
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 1;
        Files.write(file, bytes);
        write("c.txt", "Class: C\nAfter " + name);
        assertThat(run().diagnostics()).isEmpty();
        assertEqualsClean(root, project());
      }
    }
  }

  @Test
  void whatAKilledRunWroteIsCleanedUp() throws IOException {
    run();
    Docs.write(root, "site/files/half-txt.html", "<ht");
    Docs.write(root, "site/.plaindoc-html.part1", "<ht");
    Docs.write(root, "keep.txt", "not ours");
    Docs.write(
        root,
        "site/.plaindoc-html.journal",
        "0000000000000001 files/half-txt.html\n0000000000000001 ../keep.txt\n00000");
    run();
    assertEqualsClean(root, project());
    assertThat(root.resolve("keep.txt")).exists();
  }

  @Test
  void aSecondRunWaitsAndSaysSo() throws Exception {
    run();
    CountDownLatch told = new CountDownLatch(1);
    Listener listener =
        new Listener() {
          @Override
          public void diagnostic(Diagnostic diagnostic) {
            if (diagnostic.code().equals("waiting")) {
              told.countDown();
            }
          }
        };
    CompletableFuture<BuildReport> second;
    try (FileChannel first =
        FileChannel.open(root.resolve("project/Data/plaindoc/lock"), StandardOpenOption.WRITE)) {
      first.lock();
      second =
          CompletableFuture.supplyAsync(
              () -> Plaindoc.builder().listener(listener).build().run(project().build()));
      told.await();
      assertThat(second).isNotDone();
    }
    assertThat(second.get().succeeded()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void randomEditsGiveWhatACleanBuildGives(long seed) throws IOException {
    Random dice = new Random(seed);
    Supplier<String> name = () -> "T" + dice.nextInt(5);
    Project.Builder settings = project().sourceView(seed == 3);
    Workspace kept = Docs.ENGINE.open(settings.build());
    for (int step = 0; step < 20; step++) {
      String path = (dice.nextBoolean() ? "d/" : "") + "F" + dice.nextInt(4) + ".java";
      String member =
          dice.nextBoolean()
              ? "/** Says " + dice.nextInt(3) + ". */"
              : dice.nextBoolean() ? "/** {@inheritDoc} */" : "";
      Path file =
          write(
              path,
              "\n".repeat(dice.nextInt(2))
                  + "/** See {@link "
                  + name.get()
                  + "#f}. */ class "
                  + name.get()
                  + " extends "
                  + name.get()
                  + " {\n"
                  + member
                  + " "
                  + name.get()
                  + " f() {} }");
      if (dice.nextInt(5) == 0) {
        Files.delete(file);
      }
      if (Files.exists(file) && dice.nextBoolean()) {
        kept.update();
        write(path, "\n" + Files.readString(file).replace("Says", "Tells"));
        kept.update(List.of(file));
      } else {
        Docs.ENGINE.run(settings.build());
      }
      assertEqualsClean(root, settings.build().toBuilder());
    }
  }

  @Test
  void aTypeLosesItsArgumentsWithItsNamesake() throws IOException {
    Docs.write(root, "generic/a.cs", "class Pot<T> {}");
    Path namesake = Docs.write(root, "generic/b.cs", "class Pot {}");
    Project project =
        Project.builder()
            .input(root.resolve("generic"))
            .output("html", root.resolve("out"))
            .build();
    Workspace workspace = Docs.ENGINE.open(project);
    workspace.update();
    assertThat(root.resolve("out/files/a-cs.html"))
        .content()
        .contains("Pot&lt;T&gt;<span class=\"badge");
    Files.delete(namesake);
    workspace.update();
    assertThat(root.resolve("out/files/a-cs.html")).content().contains("Pot<span class=\"badge");
  }
}
