package dev.plaindoc.tests.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.testing.Docs;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A revision is read as a checkout of it would be, and never from the work tree. */
class DiffRevisionTest {
  @TempDir Path root;

  private static void commit(Path folder) throws Exception {
    try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
      git.add().addFilepattern(".").call();
      git.commit().setMessage("Add").setSign(false).call();
    }
  }

  private List<String> changes(Path folder) {
    return Docs.ENGINE
        .readApi(folder, "HEAD")
        .diffTo(Docs.ENGINE.readApi(folder, "."))
        .changes()
        .stream()
        .map(change -> String.join(".", change.name()))
        .toList();
  }

  @Test
  void aCleanTreeEqualsItsHeadWithLinksSubmodulesAndIgnoredButTrackedFiles() throws Exception {
    Docs.write(root, "lib/pyproject.toml", "[project]\nname = \"kit\"\n");
    Docs.write(root, "lib/kit/__init__.py", "def glue(): ...\n");
    Docs.write(root, "lib/kit/made.py", "def made(): ...\n");
    Path shared = Docs.write(root, "shared/a.py", "def nail(): ...\n");
    Files.createSymbolicLink(root.resolve("lib/kit/relative.py"), Path.of("../../shared/a.py"));
    Files.createSymbolicLink(root.resolve("lib/kit/absolute.py"), shared);
    Path inner = Docs.write(root, "lib/kit/sub/__init__.py", "def oil(): ...\n");
    commit(inner.getParent());
    commit(root);
    Docs.write(root, ".gitignore", "made.py\n");
    commit(root);
    assertThat(changes(root.resolve("lib"))).isEmpty();

    Files.writeString(shared, "");
    Files.writeString(inner, "");
    assertThat(changes(root.resolve("lib")))
        .contains("kit.absolute.nail", "kit.relative.nail", "kit.sub.oil");
  }

  @Test
  void anAbsoluteInputMeansTheRevisionsOwnFolder() throws Exception {
    Docs.write(root, "Doxyfile", "INPUT = \"" + root.resolve("src") + "\"\nEXTRACT_ALL = YES\n");
    Docs.write(root, "src/a.h", "int a(void);\nint b(void);\n");
    Docs.write(root, "other.h", "int other(void);\n");
    commit(root);
    assertThat(changes(root)).isEmpty();
    Docs.write(root, "src/a.h", "int a(void);\n");
    assertThat(changes(root)).containsExactly("b");
  }

  @Test
  void aSideWithASourceThatCannotBeReadFails() throws Exception {
    Docs.write(root, "a.py", "def glue(): ...\n");
    try (RandomAccessFile huge = new RandomAccessFile(root.resolve("b.py").toFile(), "rw")) {
      huge.setLength(65 << 20);
    }
    assertThatThrownBy(() -> Docs.ENGINE.readApi(root, "."))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("b.py: error: skipped: over the limit");
  }
}
