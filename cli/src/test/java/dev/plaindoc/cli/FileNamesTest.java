package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Names that the locale cannot spell. They are given as URIs, so the test's own has no say. */
@EnabledOnOs(OS.LINUX)
@Timeout(60)
class FileNamesTest {
  @TempDir Path folder;

  private Path file(String escaped) {
    return Path.of(URI.create(folder.toUri() + escaped));
  }

  private void write(String escaped, String function) throws IOException {
    Files.createDirectories(file(escaped).getParent());
    Files.writeString(file(escaped), "// Function: " + function + "\nint " + function + "();\n");
  }

  /** Returns what the command printed. */
  private String buildInTheCLocale() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(Run.words(folder, "-i ~/src -o HTML ~/out -p ~/project --source-view --strict"));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  @Test
  void utf8NamesGetTheirPagesInTheCLocale() throws Exception {
    write("src/caf%C3%A9/%E4%B8%80.c", "first");
    write("src/caf%C3%A9/%E4%BA%8C.c", "second");
    buildInTheCLocale();
    assertThat(file("out/files/caf%C3%A9/%E4%B8%80-c.html")).content(UTF_8).contains("first");
    assertThat(file("out/source/caf%C3%A9/%E4%BA%8C-c.html")).content(UTF_8).contains("second");
    assertThat(buildInTheCLocale()).contains("Up to date");
    Files.delete(file("src/caf%C3%A9/%E4%B8%80.c"));
    buildInTheCLocale();
    assertThat(file("out/files/caf%C3%A9/%E4%B8%80-c.html")).doesNotExist();
  }

  @Test
  void namesInALegacyCodePageStayApart() throws Exception {
    write("src/l%E8.c", "grave");
    write("src/l%E9.c", "acute");
    buildInTheCLocale();
    assertThat(folder.resolve("out/source/l%E8-c.html")).content(UTF_8).contains("grave");
    assertThat(folder.resolve("out/source/l%E9-c.html")).content(UTF_8).contains("acute");
  }
}
