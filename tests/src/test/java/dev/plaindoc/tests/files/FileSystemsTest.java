package dev.plaindoc.tests.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other systems have other separators, and ignore the case of names. */
class FileSystemsTest {
  private static final List<String> FORMATS = List.of("HTML", "Markdown", "JSON");

  @ParameterizedTest
  @ValueSource(strings = {"Windows", "macOS"})
  void giveTheSameOutputAsUnix(String system) throws IOException {
    Map<String, String> expected = build(Configuration.unix());
    assertThat(expected.get("HTML/files/shop/till/Till-java.html"))
        .contains("../../guide/r%C3%A9sum%C3%A9-md.html");
    assertThat(expected)
        .containsKey("HTML/files/guide/img/plan.png")
        .doesNotContainKey("HTML/files/old/gone-c.html");
    assertThat(build(system.equals("Windows") ? Configuration.windows() : Configuration.osX()))
        .isEqualTo(expected);
  }

  private static Map<String, String> build(Configuration system) throws IOException {
    try (FileSystem memory = Jimfs.newFileSystem(system)) {
      Path root = memory.getPath("").toAbsolutePath();
      Path source = root.resolve("src");
      Docs.write(
          source, "shop/till/Till.java", "/** Function: open\n See <Guide>. */ void open() {}");
      Docs.write(
          source,
          "guide/résumé.md",
          "# Guide\n\n![Plan](img/plan.png) [Till](../shop/till/Till.java)");
      Docs.write(source, "guide/img/plan.png", "a picture");
      Docs.write(source, "shop/test/Skipped.java", "class Skipped {}");
      Path gone = Docs.write(source, "old/gone.c", "int gone;");
      Project.Builder project =
          Project.builder()
              .input(source)
              .projectFolder(root.resolve("project"))
              .excludedPatterns(List.of("shop/te*"))
              .sourceView(true);
      FORMATS.forEach(format -> project.output(format, root.resolve("out").resolve(format)));
      assertThat(Docs.ENGINE.run(project.build()).diagnostics()).isEmpty();
      Files.delete(gone);
      assertThat(Docs.ENGINE.run(project.build()).diagnostics()).isEmpty();
      Map<String, String> files = new TreeMap<>();
      files.put("Menu.txt", Files.readString(root.resolve("project/Menu.txt")));
      try (Stream<Path> all = Files.walk(root.resolve("out"))) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          String path = root.resolve("out").relativize(file).toString().replace('\\', '/');
          files.put(path, new String(Files.readAllBytes(file), UTF_8));
        }
      }
      return files;
    }
  }

  @Test
  void buildsFromOneZipIntoAnotherAndSaysWhenOneIsClosed(@TempDir Path folder) throws IOException {
    Map<String, String> create = Map.of("create", "true");
    Project project;
    Documentation docs;
    try (FileSystem in = FileSystems.newFileSystem(folder.resolve("in.zip"), create);
        FileSystem out = FileSystems.newFileSystem(folder.resolve("out.zip"), create)) {
      Docs.write(in.getPath("/src"), "a.c", "/** Opens. */ void open(void);");
      Docs.write(in.getPath("/src"), "README.md", "# Shop\n\n![Plan](plan.png)\n");
      Docs.write(in.getPath("/src"), "plan.png", "a picture");
      project = Project.builder().input(in.getPath("/src")).build();
      docs = Docs.of(project);
      assertThat(Docs.ENGINE.build(docs, "HTML", out.getPath("/site")).diagnostics()).isEmpty();
      assertThat(Files.readString(out.getPath("/site/files/a-c.html"))).contains("Opens.");
      assertThat(Files.readString(out.getPath("/site/files/plan.png"))).isEqualTo("a picture");
    }
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> Docs.ENGINE.parse(project), () -> Docs.ENGINE.build(docs, "HTML", folder))) {
      assertThatThrownBy(call)
          .isInstanceOf(ConfigException.class)
          .hasMessageContaining("in.zip is closed");
    }
  }
}
