package dev.plaindoc.tests.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostLinksTest {
  @TempDir Path folder;

  @Test
  void aPathThatClimbsOutOfTheRepositoryLeadsToItsIssues() throws IOException {
    Docs.write(folder, "docs/help.md", "# Help\n\nOpen [an issue](../../../issues/new).\n");
    Docs.write(folder, "a.c", "/** Adds. */\nint add(void);\n");
    Input input =
        Input.builder(folder)
            .linkTemplate("https://github.com/a/b/blob/main/{File}#L{LineNumber}")
            .build();
    Documentation docs = Docs.of(Project.builder().inputs(List.of(input)));

    assertThat(Docs.text(Docs.topic(docs, "Help").body()))
        .contains("URL(https://github.com/a/b/issues/new)");
    assertThat(Docs.ENGINE.check(docs).diagnostics()).isEmpty();
  }
}
