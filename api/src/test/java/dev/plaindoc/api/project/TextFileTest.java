package dev.plaindoc.api.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "// Function: größe\n// 日本語 “quoted”\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkWinsOverTheConfiguredCharset(String name) {
    Charset charset = Charset.forName(name);
    for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
      byte[] bytes = ("\uFEFF" + TEXT.replace("\n", lineEnd)).getBytes(charset);
      assertThat(TextFile.of(bytes, ISO_8859_1))
          .extracting(TextFile::text, TextFile::charset, TextFile::malformedLine)
          .containsExactly(TEXT, charset, 0);
    }
  }

  @Test
  void namesTheLineWhereACodePageShows() {
    Charset polish = Charset.forName("windows-1250");
    byte[] bytes = "one\r\n\r\ngęś\r\n".getBytes(polish);
    assertThat(TextFile.of(bytes).malformedLine()).isEqualTo(3);
    assertThat(TextFile.of(bytes, polish).text()).isEqualTo("one\n\ngęś\n");
  }

  @Test
  void oneBadByteDoesNotGarbleTheRest() {
    byte[] bytes = "äöü\n?y".getBytes(UTF_8);
    bytes[7] = (byte) 0xFF;
    assertThat(TextFile.of(bytes))
        .extracting(TextFile::text, TextFile::malformedLine)
        .containsExactly("äöü\n\uFFFDy", 2);
  }

  @Test
  void aTypedReplacementCharacterIsNoProblem() {
    assertThat(TextFile.of("a \uFFFD b".getBytes(UTF_8)).malformedLine()).isZero();
  }

  @Property(seed = "1", tries = 500)
  void anyBytesGiveTextWithoutCarriageReturns(@ForAll byte[] bytes) {
    assertThat(TextFile.of(bytes).text()).doesNotContain("\r");
  }

  @Test
  void aWriteThatFailsLeavesTheOldContent(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("new/list.txt");
    TextFile.write(file, "old".getBytes(UTF_8));
    Files.createDirectories(folder.resolve("new/.list.txt.new/in-the-way"));
    assertThatIOException().isThrownBy(() -> TextFile.write(file, "new".getBytes(UTF_8)));
    assertThat(file).hasContent("old");
  }
}
