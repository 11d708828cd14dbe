package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class WatchTest {
  @TempDir Path folder;
  private Run run;

  @BeforeEach
  void start() throws Exception {
    write("src/old/a.rb", "# Function: go\n#\n# (snippet demo/d.rb)\n");
    write("src/demo/d.rb", "puts 111\n");
    write("home/h.md", "# Home\n\nWelcome.\n");
    write("project/Project.txt", "Home Page: ../home/h.md\n");
    watch("-i ~/src -xi ~/src/demo -o HTML ~/out -p ~/project");
  }

  private void watch(String line) throws Exception {
    run = Run.start(folder, line + " --watch");
    run.await("Watching");
  }

  @AfterEach
  void stop() throws InterruptedException {
    run.close();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private void expect(String page, String text) throws Exception {
    Path file = folder.resolve("out").resolve(page);
    run.await(() -> Files.exists(file) && Files.readString(file).contains(text));
  }

  @Test
  void followsAFolderThatWasRenamed() throws Exception {
    Files.move(folder.resolve("src/old"), folder.resolve("src/new"));
    expect("files/new/a-rb.html", "go");
    write("src/new/b.rb", "# Function: added\n");
    expect("files/new/b-rb.html", "added");
  }

  @Test
  void followsAnInputFolderThatWasReplaced() throws Exception {
    write("next/b.rb", "# Function: swapped\n");
    Files.move(folder.resolve("src"), folder.resolve("last"));
    Files.move(folder.resolve("next"), folder.resolve("src"));
    expect("files/b-rb.html", "swapped");
    write("src/c.rb", "# Function: added\n");
    expect("files/c-rb.html", "added");
  }

  @Test
  void seesFilesOutsideTheWatchedFolders() throws Exception {
    write("home/h.md", "# Home\n\nGreetings.\n");
    write("src/demo/d.rb", "puts 22222\n");
    expect("index.html", "Greetings.");
    expect("files/old/a-rb.html", "22222");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void seesAnEditThatSendsNoEvent() throws Exception {
    write("src/demo/b.rb", "# Function: linked\n");
    Files.createSymbolicLink(folder.resolve("src/b.rb"), folder.resolve("src/demo/b.rb"));
    expect("files/b-rb.html", "linked");
    // The times of a file that is this new prove nothing, so it would be read again anyway.
    Thread.sleep(2_100);
    write("src/demo/b.rb", "# Function: edited\n");
    expect("files/b-rb.html", "edited");
  }

  @Test
  void buildsNothingWhileTheProjectFileIsWrong() throws Exception {
    write("project/Project.txt", "Titel: Shop\n");
    run.await("Titel");
    write("src/b.rb", "# Function: added\n");
    // Longer than the watcher takes to poll.
    Thread.sleep(1_500);
    assertThat(folder.resolve("out/files/b-rb.html")).doesNotExist();
    write("project/Project.txt", "Title: Shop\n");
    expect("files/b-rb.html", "Shop");
    assertThat(run.err()).containsOnlyOnce("Titel");
  }

  @Test
  void followsANewFolderAndOutlivesAConfigError() throws Exception {
    write("project/Topics.txt", "Nonsense\n");
    run.await("Topics.txt:1: error: ");
    Files.delete(folder.resolve("project/Topics.txt"));
    for (String name : List.of("first", "second")) {
      write("src/new/b.rb", "# Function: " + name + "\n");
      expect("files/new/b-rb.html", name);
    }
    run.await("Built: 2 pages, 2 topics");
  }

  @Test
  void followsAFileThatADoxyfileIncludes() throws Exception {
    write("c/Doxyfile", "@INCLUDE = common.cfg\nEXTRACT_ALL = YES\n");
    write("c/common.cfg", "PREDEFINED = A\n");
    write("c/a.h", "int a(void);\n#ifdef B\nint newcomer(void);\n#endif\n");
    run.close();
    watch("~/c/Doxyfile -o JSON ~/out -w ~/cache");
    assertThat(folder.resolve("out/model.json")).content().doesNotContain("newcomer");
    write("c/common.cfg", "PREDEFINED = B\n");
    expect("model.json", "newcomer");
  }
}
