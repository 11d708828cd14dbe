package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.testing.ManualTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps what repeats the flags in step with their table. */
class ManualTest {
  private static Set<String> words(String file) throws IOException {
    return Set.copyOf(List.of(Files.readString(Path.of(file)).split("[^\\w?-]+")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/dist/completion/plaindoc.bash", "src/dist/completion/_plaindoc"})
  void completionOffersEveryCommandAndEveryFlagOfTheHelp(String file) throws IOException {
    Set<String> offered = words(file);
    for (Flag flag : EnumSet.complementOf(EnumSet.of(Flag.WITHOUT_EFFECT))) {
      assertThat(offered).containsAll(flag.names().stream().limit(2).toList());
    }
    for (Command command : EnumSet.complementOf(EnumSet.of(Command.BUILD))) {
      assertThat(offered).contains(command.word());
    }
  }

  @Test
  void theManualListsEveryFlag() throws IOException {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Flag", "Meaning")));
    for (Flag flag : Flag.values()) {
      rows.add(
          List.of(
              (ManualTable.code(flag.names()) + " " + flag.operands()).strip(),
              flag.purpose().isEmpty()
                  ? "accepted, and without effect"
                  : flag.purpose().replace("*", "\\*")));
    }
    ManualTable.require("command-line.md", "flags", rows);
  }
}
