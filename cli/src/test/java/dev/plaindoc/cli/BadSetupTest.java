package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadSetupTest {
  @TempDir Path folder;

  @BeforeEach
  void writeSource() throws IOException {
    write("src/a.rb", "# Function: go\n# Goes.\ndef go\nend\n");
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Project Topics Languages", "Project", "Topics", "Languages"})
  void oneRunReportsTheErrorsOfAllFiles(String broken) throws IOException {
    List<String> expected = new ArrayList<>();
    for (String name : broken.split(" ")) {
      write("project/" + name + ".txt", "Nonsense: 1\n");
      expected.add(name + ".txt:1");
    }
    write("project/Comments.txt", "Topic Type: Route\n");
    write("project/Menu.txt", "Fiel: a (a.rb)\nRoute Index: Routes\nClas Index: Classes\n");
    expected.addAll(List.of("Menu.txt:1", "Menu.txt:3"));
    Run run = Run.of(folder, "-i ~/src -o JSON ~/out -p ~/project");
    assertThat(run.status).isEqualTo(2);
    int start = folder.resolve("project").toString().length() + 1;
    assertThat(run.err().lines().map(line -> line.substring(start, line.indexOf(": error: "))))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aSarifFileThatCannotBeWrittenIsNamedWithTheCause() throws IOException {
    write("taken", "");
    Run run = Run.of(folder, "check ~/src --sarif ~/taken/check.sarif");
    assertThat(run.status).isEqualTo(1);
    assertThat(run.err())
        .endsWith("check.sarif cannot be written: " + folder.resolve("taken") + " is in the way\n");
  }

  @Test
  void aProjectFileInAnotherCodePageGetsAWarning() throws IOException {
    Path file = Files.createDirectory(folder.resolve("project")).resolve("Project.txt");
    Files.writeString(file, "\nTitle: Магазин\n", Charset.forName("windows-1251"));
    assertThat(Run.of(folder, "-i ~/src -o JSON ~/out -p ~/project").err())
        .isEqualTo(
            file
                + ":2: warning: this is not UTF-8, so it is read as Windows-1252 and never updated; save it as UTF-8\n");
  }

  @Test
  @Timeout(60)
  void aSecondRunSaysThatItWaits() throws Exception {
    Path lock = Files.createDirectory(folder.resolve("cache")).resolve("lock");
    Run run;
    try (FileChannel first =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      first.lock();
      run = Run.start(folder, "-i ~/src -o JSON ~/out -w ~/cache").await("waiting");
    }
    assertThat(run.join().status).isZero();
    assertThat(run.err()).containsOnlyOnce("another run is using this project");
  }

  @Test
  void anInputFolderCannotTakeTheOutput() throws IOException {
    write("src/README.md", "# Mine\n");
    Run run = Run.of(folder, "-i ~/src -o Markdown ~/src/../src -p ~/project");
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err()).contains("src: error: the input folder is an output folder too");
    assertThat(folder.resolve("src/README.md")).hasContent("# Mine\n");
  }

  @Test
  void aReadmeInTheOutputFolderOutlivesEveryBuild() throws IOException {
    write("out/README.md", "# Mine\n");
    String build = "-i ~/src -o Markdown ~/out -p ~/project";
    for (String flags : List.of("", "", " -r")) {
      assertThat(Run.of(folder, build + flags).err()).contains("README.md: warning: not replaced");
      assertThat(folder.resolve("out/README.md")).hasContent("# Mine\n");
    }
    Files.delete(folder.resolve("out/README.md"));
    assertThat(Run.of(folder, build).err()).isEmpty();
    assertThat(folder.resolve("out/README.md")).content().startsWith("# " + folder.getFileName());
  }

  @Test
  void copiesOfTheMenuAreNoSourcesWhenTheProjectFolderIsTheInput() throws IOException {
    write("src/Menu_Backup_2.txt", "Title: Old\n\nFile: go  (a.rb)\n");
    String build = "-i ~/src -p ~/src -o JSON ~/out";
    assertThat(Run.of(folder, build).out()).contains("Built: 1 page, 1 topic");
    assertThat(Run.of(folder, build).out()).contains("Up to date: 1 page, 1 topic");
  }
}
