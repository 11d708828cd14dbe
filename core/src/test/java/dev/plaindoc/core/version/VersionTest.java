package dev.plaindoc.core.version;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VersionTest {
  private static final List<Version> ORDERED =
      Stream.of(
              "log4j-0.9.1 v1.2 1.9.0 1.10.0-alpha.2 1.10.0rc2 1.10.0rc10 1.10.0 1.10.0.post1 release/2_0 main ."
                  .split(" "))
          .map(Version::new)
          .toList();

  @Test
  void areOrderedByTheirNumbers() {
    List<Version> shuffled = new ArrayList<>(ORDERED);
    Collections.shuffle(shuffled, new Random(1));
    assertThat(shuffled.stream().sorted()).containsExactlyElementsOf(ORDERED);
  }

  @Test
  void aReleaseHasNumbersAndIsFinished() {
    assertThat(ORDERED.stream().filter(Version::isRelease).map(Version::name))
        .containsExactly("log4j-0.9.1", "v1.2", "1.9.0", "1.10.0", "1.10.0.post1", "release-2_0");
  }
}
