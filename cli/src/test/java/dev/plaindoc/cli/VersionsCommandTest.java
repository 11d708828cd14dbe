package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionsCommandTest {
  @TempDir Path folder;

  @Test
  void aWarningFailsOnlyAStrictRun() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("src")).resolve("kit.js"), "\n");

    Run lenient = Run.of(folder, "versions . -i ~/src -o HTML ~/one -w ~/cache-one");
    assertThat(lenient.err()).contains("warning");
    assertThat(lenient.status).isZero();
    Run strict = Run.of(folder, "versions . -i ~/src -o HTML ~/two -w ~/cache-two --strict");
    assertThat(strict.status).isEqualTo(1);
  }
}
