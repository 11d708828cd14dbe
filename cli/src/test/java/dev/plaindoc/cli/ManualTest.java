package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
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
  void theManualHasEverySpelling() throws IOException {
    Set<String> documented = new HashSet<>();
    for (String page : List.of("command-line", "checking", "diff", "editing", "live-wiki")) {
      documented.addAll(words("../docs/" + page + ".md"));
    }
    for (Flag flag : Flag.values()) {
      assertThat(documented).containsAll(flag.names());
    }
  }
}
