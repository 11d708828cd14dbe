package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cuts pieces out of the files of the fixtures. Nothing may then fail in an unforeseen way. */
class DamagedRepositoriesTest {
  private static final Plaindoc ENGINE = Plaindoc.builder().threads(1).build();
  private static final int ROUNDS = Integer.getInteger("rounds", 6);

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cargo", "cpp", "dotnet", "go", "jvm", "npm", "php", "python", "ruby", "rust", "swift"
      })
  void damageGivesAtMostAMessage(String ecosystem) throws IOException {
    Random random = new Random(ecosystem.hashCode());
    String fixtures =
        Files.readString(Path.of("src/test/resources/repositories", ecosystem + ".txt"));
    for (String text : fixtures.substring(1).split("(?m)^=== ")) {
      List<String> files = List.of(text.split("(?m)^>>> ")[0].split("(?m)^--- "));
      for (int round = 0; round < ROUNDS; round++) {
        Path root = Files.createTempDirectory(scratch, "").resolve("clone");
        int damaged = 1 + random.nextInt(files.size() - 1);
        String shown = "";
        for (int i = 1; i < files.size(); i++) {
          String[] pathAndText = files.get(i).split("\n", 2);
          String content = i == damaged ? cut(pathAndText[1], random) : pathAndText[1];
          shown = i == damaged ? content : shown;
          Files.createDirectories(root.resolve(pathAndText[0]).getParent());
          Files.writeString(root.resolve(pathAndText[0]), content);
        }
        assertThat(messagesOf(root))
            .as(shown)
            .noneMatch(message -> message.toString().matches(".*(?:Exception|Error\\b| failed).*"));
      }
    }
  }

  private static String cut(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    return text.substring(0, start)
        + text.substring(Math.min(text.length(), start + 1 + random.nextInt(12)));
  }

  private static List<Diagnostic> messagesOf(Path root) {
    try {
      return ENGINE.resolve(ENGINE.parse(ENGINE.discover(root))).diagnostics();
    } catch (ConfigException malformed) {
      assertThat(malformed.diagnostics()).allMatch(error -> error.line() > 0);
      return malformed.diagnostics();
    }
  }
}
