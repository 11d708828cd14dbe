package dev.plaindoc.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
  @TempDir Path folder;

  private Project read(String text) throws IOException {
    Files.writeString(folder.resolve("Project.txt"), text);
    return ProjectFile.read(folder);
  }

  @Test
  void readsEveryKindOfEntry() throws IOException {
    Project project =
        read(
            """
            Format: 2.3
            Title: Shop (TM) #1
            Copyright: (C) Us
            Style: Default mine
            Encoding: 1251 *.pas
            Source Folder 2: ..\\src
               Name: Main
               Encoding: Shift_JIS old *.c
            Ignore Source Folder: ../src/gen
            Ignored Source Folder Pattern: test*
            Image Folder: pictures
            Image Folder: */img
            HTML Output Folder: out
               Title: Inner
            Tab Width: 8
            Subtitle: Outer
            Documented Only: yes
            Auto Group: No
            Visibility: protected
            Source View: Yes
            Inventory: their objects.inv https://example.org/
            """);
    Path sources = folder.resolveSibling("src");
    assertThat(project.site())
        .hasToString("[Shop ™ #1, Outer, © Us, null, [Default, mine], null, []]");
    assertThat(project.inputs()).hasToString("[[" + sources + ", Main, 2, null, [], null]]");
    assertThat(project.encodings())
        .hasToString("[[windows-1251, null, pas], [Shift_JIS, " + sources.resolve("old") + ", c]]");
    assertThat(project.excludedPaths()).containsExactly(sources.resolve("gen"));
    assertThat(project.excludedPatterns()).containsExactly("test*");
    assertThat(project.imageFolders()).containsExactly(folder.resolve("pictures"));
    assertThat(project.hasSourceView()).isTrue();
    assertThat(project.inventories())
        .isEqualTo(Map.of(folder.resolve("their objects.inv"), "https://example.org/"));
    assertThat(project.relativeImageFolders()).containsExactly("img");
    assertThat(project.outputs())
        .hasToString(
            "[[HTML, " + folder.resolve("out") + ", [Inner, null, null, null, [], null, []]]]");
    assertThat(
            List.of(
                project.tabWidth(),
                project.isDocumentedOnly(),
                project.hasAutoGroups(),
                project.visibility()))
        .isEqualTo(List.of(8, true, false, Visibility.PROTECTED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Repository: https://github.com/o/r.git;Branch: dev|https://github.com/o/r/blob/dev/{File}#L{LineNumber}",
        "Repository: https://github.com/o/r/tree/main/src/|https://github.com/o/r/blob/main/src/{File}#L{LineNumber}",
        "GitLab Repository: https://git.example/r|https://git.example/r/-/blob/HEAD/{File}#L{LineNumber}",
        "Repository: https://git.example;Link Template: https://git.example/{File}|https://git.example/{File}"
      })
  void makesLinkTemplates(String lines, String template) throws IOException {
    assertThat(read("Source Folder: .\n" + lines.replace(';', '\n')).inputs().get(0).linkTemplate())
        .contains(template);
  }

  @Test
  void reportsEveryError() {
    String file = folder.resolve("Project.txt").toString();
    assertThatThrownBy(
            () ->
                read(
                    "Branch: main\nSourse Folder: a\n Name: A\nTab Width: wide\nEncoding: UTF-88\nTitle:\n"))
        .hasMessage(
            String.join(
                "\n",
                file + ":1: error: \"Branch\" must follow a Source Folder line",
                file
                    + ":2: error: unknown entry \"Sourse Folder\"; did you mean \"Source Folder\"?",
                file + ":4: error: \"wide\" is not a tab width from 1 to 64",
                file + ":5: error: unknown encoding \"UTF-88\"; did you mean \"UTF-8\"?",
                file + ":6: error: \"Title\" needs a value"));
  }

  @Test
  void aFolderWithoutTheFileIsAnEmptyProject() {
    Project project = ProjectFile.read(folder.resolve("missing"));
    assertThat(project.projectFolder()).contains(folder.resolve("missing"));
    assertThat(project.inputs()).isEmpty();
  }
}
