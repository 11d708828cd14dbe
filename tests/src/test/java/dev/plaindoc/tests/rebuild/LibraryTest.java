package dev.plaindoc.tests.rebuild;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ParsedFile;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @TempDir Path root;

  @Test
  void runsOnAnyFileSystem() throws IOException {
    try (FileSystem memory = Jimfs.newFileSystem(Configuration.unix())) {
      Docs.write(memory.getPath("/src"), "a.txt", "Topic: T");
      Project project =
          Project.builder()
              .input(memory.getPath("/src"))
              .projectFolder(memory.getPath("/p"))
              .output("html", memory.getPath("/site"))
              .build();
      assertThat(Docs.ENGINE.run(project).diagnostics()).isEmpty();
      assertThat(Docs.ENGINE.run(project).writtenFileCount()).isZero();
      assertThat(memory.getPath("/site/files/a-txt.html")).exists();
    }
  }

  @Test
  void topicsCanBeDroppedBetweenThePhases() {
    ParsedProject parsed =
        Docs.ENGINE.parse(
            Project.builder()
                .autoGroups(false)
                .source("a.txt", "Class: A\n\nFunction: f\n\nFunction: g")
                .build());
    ParsedFile file = parsed.files().get(0);
    ParsedFile fewer =
        file.withTopics(
            file.topics().stream().filter(topic -> !topic.title().equals("f")).toList());
    assertThat(Docs.outline(Docs.ENGINE.resolve(parsed.withFiles(List.of(fewer)))))
        .containsExactly("Class A", "Function A.g");
  }

  @Test
  void badFilesCostAWarningEach() throws IOException {
    Docs.write(root, "good.txt", "Topic: T");
    Files.write(root.resolve("binary.c"), new byte[] {0, 1, 2, 0, 0, 0, 7, 0, -1, 3, 0, 0, 0});
    Files.createSymbolicLink(root.resolve("dangling.c"), root.resolve("gone"));
    Files.createSymbolicLink(root.resolve("loop"), root);
    try (RandomAccessFile huge = new RandomAccessFile(root.resolve("huge.c").toFile(), "rw")) {
      huge.setLength(65L << 20);
    }
    ParsedProject parsed = Docs.ENGINE.parse(Project.builder().input(root).build());
    assertThat(parsed.files()).hasToString("[good.txt]");
    assertThat(parsed.diagnostics())
        .extracting(found -> root.relativize(Path.of(found.file())) + " " + found.code())
        .containsExactly(
            "dangling.c unreadable", "loop unreadable", "binary.c binary", "huge.c too-large");
  }

  @Test
  void exclusionsTakePathsNamesAndGlobs() {
    Stream.of(
            "keep/a.txt",
            "old/a.txt",
            "keep/x.gen.txt",
            "deep/er/test/a.txt",
            ".git/a.txt",
            "site/a.txt",
            "site/.plaindoc-html.files")
        .forEach(path -> Docs.write(root, path, "Topic: T"));
    Project project =
        Project.builder()
            .input(root)
            .excludedPaths(List.of(root.resolve("old")))
            .excludedPatterns(List.of("*.gen.*", "deep/**/test"))
            .build();
    assertThat(Docs.ENGINE.parse(project).files()).hasToString("[keep/a.txt, site/a.txt]");
  }

  @Test
  void wrongSetUpThrows() {
    assertThatThrownBy(() -> Docs.ENGINE.parse(Project.builder().input(root.resolve("no")).build()))
        .isInstanceOf(ConfigException.class)
        .hasMessage(root.resolve("no") + ": error: no such input folder");
    assertThatThrownBy(() -> Docs.ENGINE.build(Docs.of(), "word", root))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("unknown format 'word'");
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Docs.of("a.txt", "Topic: T"))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aBuilderThatThrowsOrStraysLosesOnlyThatPage() {
    OutputBuilder builder =
        RebuildTest.builder(
            context ->
                new Build() {
                  @Override
                  public void page(Page page) throws IOException {
                    context.write(
                        page.title().equals("Strays") ? "../out.txt" : page.title(),
                        page.title().substring(0, 4));
                  }
                });
    Plaindoc engine = Plaindoc.builder().outputBuilder(builder).build();
    BuildReport report =
        engine.build(
            Docs.of("a.txt", "Topic: A", "b.txt", "Topic: Fine", "c.txt", "Topic: Strays"),
            "own",
            root.resolve("site"));
    assertThat(report.diagnostics())
        .extracting(found -> found.severity() + " " + found.code())
        .containsExactly("WARNING failure", "ERROR output");
    assertThat(root.resolve("site/Fine")).hasContent("Fine");
    assertThat(root.resolve("out.txt")).doesNotExist();
  }

  @Test
  void twoEnginesWithTheirOwnPluginsRunAtOnce() {
    CyclicBarrier both = new CyclicBarrier(2);
    List<CompletableFuture<ParsedProject>> runs = new ArrayList<>();
    for (String symbol : List.of("#", ";")) {
      Plaindoc engine = Plaindoc.builder().language(toy(symbol, both)).build();
      Project project =
          Project.builder().source("a.toy", "# Topic: hash\n\n; Topic: semicolon").build();
      runs.add(
          CompletableFuture.supplyAsync(
              () -> engine.parse(project), work -> new Thread(work).start()));
    }
    assertThat(runs)
        .extracting(run -> run.join().files().get(0).title())
        .containsExactly("hash", "semicolon");
    assertThat(runs.get(0).join().diagnostics())
        .hasToString(
            "[a.toy: warning: the Toy parser failed: java.lang.IllegalStateException: broken]");
  }

  /** Its parser waits for the other engine's, and then throws. */
  private static LanguageModule toy(String symbol, CyclicBarrier both) {
    return new LanguageModule() {
      @Override
      public String name() {
        return "Toy";
      }

      @Override
      public void define(Language.Builder toy) {
        toy.extensions("toy").lexicon(lexicon -> lexicon.lineComments(symbol));
      }

      @Override
      public Optional<DeclarationParser> parser(Language language) {
        return Optional.of(
            (path, tokens, sink) -> {
              try {
                both.await();
              } catch (InterruptedException | BrokenBarrierException failure) {
                throw new AssertionError(failure);
              }
              throw new IllegalStateException("broken");
            });
      }
    };
  }

  @Test
  void jarsAddLanguagesAndBrokenOnesAreNamed() throws IOException {
    Docs.write(
        root,
        "META-INF/plaindoc/Languages.txt",
        "Language: Toy\nExtension: toy\nLine Comment: !!\n");
    Docs.write(root, "META-INF/services/" + OutputBuilder.class.getName(), "com.example.Missing\n");
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {root.toUri().toURL()}, getClass().getClassLoader())) {
      Plaindoc engine = Plaindoc.builder().classLoader(loader).build();
      ParsedProject parsed = engine.parse(Project.builder().source("a.toy", "!! Topic: T").build());
      assertThat(parsed.files()).extracting(ParsedFile::language).containsExactly("Toy");
      assertThat(parsed.diagnostics()).singleElement().asString().contains("com.example.Missing");
      assertThat(engine.formats()).contains("HTML", "JSON");
    }
  }
}
