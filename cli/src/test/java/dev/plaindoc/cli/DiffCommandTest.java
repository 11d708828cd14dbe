package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeVersions() throws IOException {
    write("old", "def glue(a): pass\ndef saw(): pass\n");
    write("new", "def glue(a, b): pass\ndef nail(): pass\n");
  }

  private void write(String version, String source) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve(version)).resolve("kit.py"), source);
  }

  @Test
  void failsOnABreakUntilItIsAccepted() throws IOException {
    Run run = Run.of(folder, "diff ~/old ~/new");
    assertThat(run.status).isEqualTo(1);
    assertThat(run.out()).startsWith("Breaking changes (2)\n");
    assertThat(Run.of(folder, "diff ~/old ~/new --accept kit.saw").status).isEqualTo(1);
    Files.writeString(folder.resolve("known"), "# Version 2\nkit.glue  # needs two parts\n");
    Run accepted = Run.of(folder, "diff ~/old ~/new --accept kit.saw --accept-file ~/known");
    assertThat(accepted.status).isZero();
    assertThat(accepted.out()).startsWith("Accepted breaks (2)\n");
  }

  @Test
  void printsNothingButTheReport() {
    Run run = Run.of(folder, "diff ~/old ~/old --format json");
    assertThat(run.status).isZero();
    assertThat(run.out().replaceAll("\\s", "")).startsWith("{").endsWith("\"changes\":[]}");
  }

  @Test
  void aMissingVersionIsAnErrorOfUse() {
    Run run = Run.of(folder, "diff ~/none ~/new");
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err()).contains("none: error: there is no such folder, file or git revision");
    assertThat(Run.of(folder, "diff ~/old").status).isEqualTo(2);
  }

  @Test
  void aBuildSinceAVersionHasAPageOfChanges() {
    Run run = Run.of(folder, "-i ~/new -o JSON ~/out -w ~/cache --since ~/old");
    assertThat(run.status).isZero();
    assertThat(folder.resolve("out/model.json")).content().contains("What changed", "\"new\"");
  }
}
