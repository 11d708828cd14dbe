package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the files with which a user of the second release let known problems pass in CI. */
class StoredChecksTest {
  private static final Path STORED = Path.of("../tests/src/test/resources/stored/2");

  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(STORED.relativize(file)));
      }
    }
  }

  /** A baseline quotes messages, so one that is reworded must still match its old line. */
  @Test
  void theBaselineAndTheMarksStillCoverEveryProblem() {
    assertThat(Run.of(folder, "check -p ~/project").err()).hasLineCount(3).doesNotContain("Gone");
    Run run = Run.of(folder, "check -p ~/project --baseline ~/baseline.txt");
    assertThat(run.out()).startsWith("No new problems, 3 in the baseline.");
    assertThat(run.status).isZero();
  }

  @Test
  void theKnownBreakIsStillAccepted() {
    String diff = "diff ~/versions/library.json ~/src";
    assertThat(Run.of(folder, diff).status).isEqualTo(1);
    assertThat(Run.of(folder, diff + " --accept-file ~/accepted.txt").status).isZero();
  }
}
