package dev.plaindoc.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.language.Declaration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every file in {@code declarations/} must give the listing in its neighbour, NAME.expected. */
class DeclarationFixturesTest {
  private static final Path FOLDER = Path.of("src/test/resources/declarations");
  private static final String NOISE = "{}()[]<>;,:=\"'`/\\*#@$.~ \n";

  static List<String> fixtures() throws IOException {
    try (Stream<Path> files = Files.walk(FOLDER)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> FOLDER.relativize(file).toString().replace('\\', '/'))
          .filter(name -> !name.endsWith(".expected"))
          .sorted()
          .toList();
    }
  }

  private static String read(String name) throws IOException {
    return Files.readString(FOLDER.resolve(name)).replace("\r\n", "\n");
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void givesTheExpectedListing(String name) throws IOException {
    assertThat(Listing.of(name, read(name)).toString()).isEqualTo(read(name + ".expected"));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void staysInsideATextThatIsCutShort(String name) throws IOException {
    String source = read(name);
    for (int length = 0; length < source.length(); length += Integer.getInteger("step", 7)) {
      assertSound(name, source.substring(0, length));
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void staysInsideATextThatIsDamagedAtRandom(String name) throws IOException {
    String source = read(name);
    Random random = new Random(name.hashCode());
    for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
      StringBuilder text = new StringBuilder(source);
      for (int edits = 1 + random.nextInt(30); edits > 0 && text.length() > 0; edits--) {
        int at = random.nextInt(text.length());
        int other = random.nextInt(source.length());
        switch (random.nextInt(3)) {
          case 0 -> text.delete(at, at + 1 + random.nextInt(12));
          case 1 -> text.insert(at, NOISE.charAt(random.nextInt(NOISE.length())));
          default ->
              text.insert(at, source, other, Math.min(source.length(), other + random.nextInt(20)));
        }
      }
      assertSound(name, text.toString());
    }
  }

  /** The listing itself checks that every offset is inside the text. */
  private static void assertSound(String name, String source) {
    Listing listing;
    try {
      listing = Listing.of(name, source);
    } catch (RuntimeException | AssertionError failure) {
      throw new AssertionError("on this text:\n" + source, failure);
    }
    assertThat(listing.declarations())
        .extracting(Declaration::prototype)
        .noneMatch(prototype -> prototype.contains("\n"));
  }
}
