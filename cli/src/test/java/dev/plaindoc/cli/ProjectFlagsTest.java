package dev.plaindoc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFlagsTest {
  @TempDir Path folder;

  private Project project(String line) throws IOException {
    return new CommandContext(
            Arguments.parse(Run.words(folder, line)), new Run(false).terminal, Map.of())
        .project();
  }

  @Test
  void takesTheFlagsOfBothVersions() throws IOException {
    Project project =
        project(
            "--SOURCE ~/my src -o pdf ~\\out --project-config=~/p -s Small mine -do -nag --onlyfiletitles -hl ALL"
                + " --tab-width 8 -e 1251 -img */img -img ~/pics -xi ~/gen -xip tmp* -w ~/cache --visibility public"
                + " --plain-comments --pause-on-error --dont-shrink-files --worker-threads 1");
    assertThat(project.inputs().get(0).folder()).isEqualTo(folder.resolve("my src"));
    assertThat(project.outputs().get(0).folder()).isEqualTo(folder.resolve("out"));
    assertThat(project.projectFolder()).contains(folder.resolve("p"));
    assertThat(project.cacheFolder()).contains(folder.resolve("cache"));
    assertThat(project.site().styles()).containsExactly("Small", "mine");
    assertThat(
            List.of(
                project.isDocumentedOnly(),
                !project.hasAutoGroups(),
                project.hasOnlyFileTitles(),
                project.hasPlainComments()))
        .containsOnly(true);
    assertThat(
            List.of(
                project.highlighting(),
                project.tabWidth(),
                project.visibility(),
                project.encodings().get(0).charset()))
        .hasToString("[ALL, 8, PUBLIC, windows-1251]");
    assertThat(project.relativeImageFolders()).containsExactly("img");
    assertThat(project.imageFolders()).containsExactly(folder.resolve("pics"));
    assertThat(project.excludedPaths()).containsExactly(folder.resolve("gen"));
    assertThat(project.excludedPatterns()).containsExactly("tmp*");
  }

  @Test
  void aBareFolderIsASourceUnlessItHoldsAProjectFile() throws IOException {
    Project bare = project("-q ~");
    assertThat(bare.projectFolder()).isEmpty();
    assertThat(bare.inputs().get(0).folder()).isEqualTo(folder);
    assertThat(bare.outputs().get(0).folder()).isEqualTo(Path.of("plaindoc-out"));
    Files.writeString(
        folder.resolve("Project.txt"),
        "Source Folder: a\nName: A\nSource Folder: b\nHTML Output Folder: o\n");
    assertThat(project("~").inputs()).hasSize(2);
    Project replaced = project("~ -i ~/a -xi ~/a/gen/*.c");
    assertThat(replaced.inputs())
        .singleElement()
        .satisfies(input -> assertThat(input.name()).contains("A"));
    assertThat(replaced.outputs().get(0).folder()).isEqualTo(folder.resolve("o"));
    assertThat(replaced.excludedPatterns()).containsExactly("gen/*.c");
  }

  @Test
  void anExclusionAddsToThoseOfTheProjectFile() throws IOException {
    Files.writeString(
        folder.resolve("Project.txt"),
        "Source Folder: .\nIgnore Source Folder: secret\nIgnore Source Folder Pattern: test*\n");
    Project project = project("~ -xi ~/gen -xip tmp*");
    assertThat(project.excludedPaths())
        .containsExactly(folder.resolve("secret"), folder.resolve("gen"));
    assertThat(project.excludedPatterns()).containsExactly("test*", "tmp*");
  }
}
