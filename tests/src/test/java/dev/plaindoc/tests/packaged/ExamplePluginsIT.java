package dev.plaindoc.tests.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Plugin jars work in an unpacked distribution with no other step. Needs the packaged modules. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the shell launcher")
class ExamplePluginsIT {
  private static final Path DISTRIBUTION = Path.of("../cli/target/dist/plaindoc");

  @TempDir Path folder;
  private Path plugins;
  private Path sources;

  @BeforeEach
  void unpack() throws IOException {
    try (Stream<Path> files = Files.walk(DISTRIBUTION)) {
      for (Path file : files.toList()) {
        Files.copy(
            file,
            folder.resolve("plaindoc").resolve(DISTRIBUTION.relativize(file)),
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    plugins = folder.resolve("plaindoc/plugins");
    sources = Files.createDirectory(folder.resolve("src"));
  }

  private void run(String... outputs) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("plaindoc/bin/plaindoc", "-q", "-i", "src", "-p", "project"));
    command.addAll(List.of(outputs));
    ProcessBuilder launcher =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    launcher.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    Process process = launcher.start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void theExampleLanguageAndBuilderWorkTogether() throws IOException, InterruptedException {
    Files.copy(
        Path.of("../examples/language/target/protobuf-language-1.0.jar"),
        plugins.resolve("language.jar"));
    Files.copy(
        Path.of("../examples/builder/target/booklet-builder-1.0.jar"),
        plugins.resolve("builder.jar"));
    Files.writeString(
        sources.resolve("shop.proto"), "/** One sale. */\nmessage Sale { int32 total = 1; }\n");
    run("-o", "HTML", "site", "-o", "Booklet", "book");
    assertThat(folder.resolve("site/files/shop-proto.html"))
        .content(UTF_8)
        .contains("One sale.", "id=\"Sale.total\"");
    assertThat(folder.resolve("book/booklet.pdf"))
        .content(StandardCharsets.ISO_8859_1)
        .startsWith("%PDF-")
        .contains("%%EOF");
  }

  @Test
  void theGuidesLanguageWithoutCodeWorks() throws IOException, InterruptedException {
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(plugins.resolve("zig.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/plaindoc/Languages.txt"));
      Files.copy(Path.of("../examples/basic-language/META-INF/plaindoc/Languages.txt"), jar);
    }
    Files.writeString(
        sources.resolve("till.zig"),
        "// Function: open\n// Opens the drawer.\npub fn open(force: u8) void {}\n");
    run("-o", "JSON", "json");
    assertThat(folder.resolve("json/model.json"))
        .content(UTF_8)
        .contains("\"Zig\"", "Opens the drawer.", "\"pub fn open(force: u8) void\"");
  }
}
