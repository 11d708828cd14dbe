package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Starts a real MediaWiki for a class of tests, each of which has a source and a prefix of its own.
 */
@Timeout(300)
abstract class LiveWikiFixture {
  static final String SOURCE =
      """
      // Function: open
      // Opens it. Mind the drawr, and see <close>.
      void open();

      // Function: close
      // Closes it. Use some forse.
      void close();
      """;

  static LocalWiki wiki;

  @TempDir Path folder;
  String prefix;
  String page;
  URI api;
  Map<String, String> login = account("Admin", LocalWiki.PASSWORD);

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    wiki = new LocalWiki(home);
  }

  @AfterAll
  static void stop() {
    if (wiki != null) {
      wiki.close();
    }
  }

  @BeforeEach
  void writeSource(TestInfo test) throws IOException {
    prefix = "T" + Integer.toHexString(test.getDisplayName().hashCode());
    page = prefix + "/files/till-c";
    api = wiki.api;
    wiki.configure("");
    write("till.c", SOURCE);
  }

  static Map<String, String> account(String user, String password) {
    return Map.of("PLAINDOC_WIKI_USER", user, "PLAINDOC_WIKI_PASSWORD", password);
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(Files.createDirectories(folder.resolve("src")).resolve(name), text);
  }

  void change(String name, String old, String text) throws IOException {
    write(name, Files.readString(folder.resolve("src").resolve(name)).replace(old, text));
  }

  List<String> words(String action) {
    String project = action.contains(" -p ") ? "" : " -p ~/project";
    return Run.words(
        folder,
        "wiki "
            + action
            + " -i ~/src"
            + project
            + (prefix.isEmpty() ? "" : " --prefix " + prefix)
            + " "
            + api);
  }

  Run run(String action) {
    return Run.of(words(action), login);
  }

  String succeed(String action) {
    Run run = run(action);
    assertThat(run.err()).isEmpty();
    assertThat(run.status).isZero();
    return run.out();
  }

  Run review(String action) {
    return Run.of(folder, "review -i ~/src -p ~/project " + action);
  }
}
