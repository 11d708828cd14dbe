package dev.plaindoc.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
  private static final String TEXT = "// Function: größe\n// 日本語 “quoted”\n";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutMarkAndWithAnyLineEnd(String name) {
    Charset charset = Charset.forName(name);
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\r\n")) {
        byte[] bytes = (mark + TEXT.replace("\n", lineEnd)).getBytes(charset);
        assertThat(Decoder.decode(bytes, null))
            .isEqualTo(new Decoder.Decoded(TEXT, charset, false, null, 0));
      }
    }
  }

  @Test
  void fallsBackToWindows1252() {
    Charset western = Charset.forName("windows-1252");
    assertThat(Decoder.decode("Größe für “Café”".getBytes(western), null))
        .isEqualTo(new Decoder.Decoded("Größe für “Café”", western, false, null, 0));
  }

  @Test
  void namesTheLineWhereAnotherCodePageShows() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "one\nтекст\n".getBytes(cyrillic);
    assertThat(Decoder.decode(bytes, null).problem()).contains("-e");
    assertThat(Decoder.decode(bytes, null).problemLine()).isEqualTo(2);
    assertThat(Decoder.decode(bytes, cyrillic).text()).isEqualTo("one\nтекст\n");
  }

  @Test
  void aMarkWinsOverTheConfiguredCharset() {
    assertThat(Decoder.decode("\uFEFFé".getBytes(UTF_8), StandardCharsets.ISO_8859_1).text())
        .isEqualTo("é");
  }

  @Test
  void oneBadByteDoesNotGarbleTheRestOfUtf8() {
    byte[] bytes = "äöü\nx?y".getBytes(UTF_8);
    bytes[8] = (byte) 0xFF;
    assertThat(Decoder.decode(bytes, null))
        .isEqualTo(
            new Decoder.Decoded(
                "äöü\nx\uFFFDy", UTF_8, false, "bytes that are not valid UTF-8 were replaced", 2));
  }

  @Test
  void aTypedReplacementCharacterIsNoProblem() {
    assertThat(Decoder.decode("a \uFFFD b".getBytes(UTF_8), null))
        .isEqualTo(new Decoder.Decoded("a \uFFFD b", UTF_8, false, null, 0));
  }

  @Test
  void tellsBinaryFilesFromTextWithAStrayNul() {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    assertThat(Decoder.decode(noise, null).binary()).isTrue();
    assertThat(Decoder.decode(new byte[100], null).binary()).isTrue();
    assertThat(Decoder.decode("var nul = '\0';\n\0\0\0".getBytes(UTF_8), null).text())
        .isEqualTo("var nul = '\0';\n");
  }

  @Property(seed = "1", tries = 500)
  void anyBytesGiveTextWithoutCarriageReturns(@ForAll byte[] bytes) {
    assertThat(Decoder.decode(bytes, null).text()).doesNotContain("\r");
  }
}
