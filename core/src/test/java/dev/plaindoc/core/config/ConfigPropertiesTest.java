package dev.plaindoc.core.config;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Jimfs;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.core.comment.dialect.Dialects;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ConfigPropertiesTest {
  @Provide
  Arbitrary<List<String>> lines() {
    Arbitrary<String> names =
        Arbitraries.of(
            "Topic Type:",
            "Alter Topic Type:",
            "Keywords:",
            "Ignore Keywords:",
            "Scope:",
            "Flags:",
            "Can Group With:",
            "Plural:",
            "Language:",
            "Alter Language:",
            "Add Extensions:",
            "Block Comment:",
            "String:",
            "Prototype Enders:",
            "Class Prototype Ender:",
            "Ignore Prefix in Index:",
            "Add Ignored Prefixes in Index:",
            "Perl Package:",
            "Source Folder:",
            "Source Folder 2:",
            "Output Folder:",
            "HTML Output Folder:",
            "Encoding:",
            "Repository:",
            "Style:",
            "7:",
            ":",
            "#",
            "");
    Arbitrary<String> values =
        Arbitraries.of(
                "Class", "a", ",", "*.", "*/", "\\n", "\"", "::", "utf-8", "//", "İ", "#", "Start")
            .list()
            .ofMaxSize(3)
            .map(words -> String.join(" ", words));
    return Combinators.combine(names, values)
        .as((name, value) -> name + " " + value)
        .list()
        .ofMaxSize(6);
  }

  @Property(seed = "3", tries = 400)
  void aFileLoadsOrNamesTheLinesOfItsErrors(@ForAll("lines") List<String> lines)
      throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(com.google.common.jimfs.Configuration.unix())) {
      for (String name : List.of("Topics.txt", "Languages.txt", "Project.txt")) {
        Path folder = Files.createDirectory(disk.getPath("/" + name));
        Path file = Files.write(folder.resolve(name), lines);
        try {
          Configuration loaded =
              Configuration.load(
                  ProjectFile.read(folder),
                  getClass().getClassLoader(),
                  List.of(),
                  new Dialects(List.of(), List.of()));
          assertThat(loaded.topicTypes().named("Function")).isNotNull();
        } catch (ConfigException wrong) {
          assertThat(wrong.diagnostics())
              .allSatisfy(
                  error -> {
                    assertThat(error.file()).isEqualTo(file.toString());
                    assertThat(error.line()).isBetween(1, lines.size());
                  });
        }
      }
    }
  }
}
