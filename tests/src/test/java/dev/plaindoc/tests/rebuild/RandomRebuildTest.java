package dev.plaindoc.tests.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Workspace;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * After any edit, renaming or change of settings, a rebuild gives byte for byte what a clean build
 * gives.
 */
class RandomRebuildTest {
  private static final int STEPS = Integer.getInteger("rebuild.steps", 24);
  private static final List<String> FORMATS =
      List.of("html", "json", "markdown", "mediawiki", "moinmoin");

  /** A book is always written whole, and takes longest, so it is compared less often. */
  private static final int STEPS_PER_BOOK = 12;

  @TempDir Path root;

  private Random dice;
  private RandomLibrary library;
  private List<String> languages;

  @ParameterizedTest
  @CsvSource({
    "1, true, java docs",
    "2, false, java cs docs",
    "3, true, py docs",
    "4, false, py ts",
    "5, true, ts docs",
    "6, true, cs go",
    "7, false, java py ts cs go docs",
    "8, true, rs h",
    "9, true, discovered rs site"
  })
  void aRebuildEqualsACleanBuild(long seed, boolean api, String names) throws IOException {
    dice = new Random(seed);
    library = new RandomLibrary(dice);
    languages = List.of(names.replace("discovered ", "").split(" "));
    for (int i = 0; i < 6 * languages.size(); i++) {
      rewrite();
    }
    Project settings = Project.builder().input(root.resolve("src")).apiOnly(api).build();
    Workspace workspace = null;
    for (int step = 1; step <= STEPS; step++) {
      if (dice.nextInt(8) == 0) {
        settings = changed(settings);
        workspace = null;
      }
      String edit = edit();
      if (names.startsWith("discovered")) {
        Project found = Docs.ENGINE.discover(root.resolve("src"));
        workspace = found.toString().equals(settings.toString()) ? workspace : null;
        settings = found;
      }
      // A new workspace starts from the cache on disk, and an old one from memory.
      if (workspace == null || dice.nextInt(4) == 0) {
        workspace =
            Docs.ENGINE.open(
                into(settings, "kept", FORMATS).cacheFolder(root.resolve("cache")).build());
      }
      assertThat(workspace.update().diagnostics())
          .noneMatch(problem -> problem.code().equals("failure"));
      Docs.ENGINE.run(into(settings, "clean" + step, FORMATS).build());
      for (String format : FORMATS) {
        assertSame("kept/" + format, "clean" + step + "/" + format, "step " + step + ", " + edit);
      }
      if (step % STEPS_PER_BOOK == 0) {
        Docs.ENGINE.run(
            into(settings, "kept", List.of("pdf")).cacheFolder(root.resolve("cache")).build());
        Docs.ENGINE.run(into(settings, "clean" + step, List.of("pdf")).build());
        assertSame("kept/pdf", "clean" + step + "/pdf", "step " + step);
      }
    }
  }

  private Project.Builder into(Project settings, String folder, List<String> formats) {
    Project.Builder project = settings.toBuilder();
    formats.forEach(format -> project.output(format, root.resolve(folder + "/" + format)));
    return project;
  }

  private void assertSame(String kept, String clean, String when) throws IOException {
    Map<String, String> rebuilt = Docs.contents(root.resolve(kept));
    Map<String, String> expected = Docs.contents(root.resolve(clean));
    assertThat(rebuilt.keySet()).as("%s after %s", kept, when).isEqualTo(expected.keySet());
    // The list of files differs only if one of them does, which says more.
    expected.keySet().stream()
        .sorted(Comparator.reverseOrder())
        .forEach(
            file ->
                assertThat(rebuilt.get(file))
                    .as("%s/%s after %s", kept, file, when)
                    .isEqualTo(expected.get(file)));
  }

  private Project changed(Project settings) {
    Project.Builder next = settings.toBuilder();
    return switch (dice.nextInt(4)) {
      case 0 -> next.apiOnly(!settings.isApiOnly()).build();
      case 1 -> next.documentedOnly(!settings.isDocumentedOnly()).build();
      case 2 -> next.sourceView(!settings.hasSourceView()).build();
      default -> next.visibility(library.any(List.of(Visibility.values()))).build();
    };
  }

  private String edit() throws IOException {
    List<String> files = List.copyOf(Docs.contents(root.resolve("src")).keySet());
    String path = files.size() < 3 ? "" : library.any(files).replace('\\', '/');
    Path file = root.resolve("src/" + path);
    switch (path.isEmpty() ? -1 : dice.nextInt(8)) {
      case 0 -> Files.delete(file);
      case 1 -> {
        Path renamed = root.resolve("src/" + library.path(path.substring(0, path.indexOf('/'))));
        Files.createDirectories(renamed.getParent());
        Files.move(file, renamed, StandardCopyOption.REPLACE_EXISTING);
      }
      case 2, 3 ->
          Files.writeString(file, Files.readString(file).replaceFirst("Word", "Other word"));
      case 4 -> Files.writeString(file, "\n" + Files.readString(file));
      default -> path = rewrite();
    }
    return "a change of " + path;
  }

  private String rewrite() {
    String path = library.path(library.any(languages));
    Docs.write(root, "src/" + path, library.text(path));
    return path;
  }
}
