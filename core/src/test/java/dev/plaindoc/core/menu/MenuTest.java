package dev.plaindoc.core.menu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MenuTest {
  @TempDir Path folder;
  private List<String> indexes = List.of();

  private String run(String... pages) throws IOException {
    return Menus.run(Menus.project(folder, "src"), indexes, pages).entries().toString();
  }

  private String text() throws IOException {
    return Files.readString(folder.resolve("Menu.txt"));
  }

  private void write(String text) throws IOException {
    Files.writeString(folder.resolve("Menu.txt"), text);
  }

  @Test
  void aSmallProjectIsFlatAndAlphabeticalWithIndexesLast() throws IOException {
    indexes = List.of("General", "Function", "Class");
    assertThat(run("z.c=alpha", "a/b.c=Zed", "bare.c=Beta"))
        .isEqualTo("[alpha, Beta, Zed, Index[Everything, Classes, Functions]]");
    assertThat(text())
        .endsWith(
            """
            File: alpha  (z.c)
            File: Beta  (bare.c)
            File: Zed  (a/b.c)

            Group: Index  {

               Index: Everything
               Class Index: Classes
               Function Index: Functions
               }  # Group: Index
            """);
  }

  @Test
  void aLongGroupIsSplitByFolderAndSharedPrefixesGo() throws IOException {
    assertThat(
            run(
                "m/io/a.c",
                "m/io/b.c",
                "m/io/c.c",
                "m/ui/A=x.ui.A",
                "m/ui/B=x.ui.B",
                "m/ui/C=x.ui.C",
                "m/one/z.c=Jay"))
        .isEqualTo("[Io[a.c, b.c, c.c], Jay, Ui[A, B, C]]");
  }

  @Test
  void newFilesJoinTheirFolderInOrderOrAtTheEnd() throws IOException {
    write(
        "Group: Mine {\nFile: A (x/a)\nFile: C (x/c)\n}\nGroup: Loose\nFile: Z (y/z)\nFile: M (y/m)\n");
    assertThat(run("x/a=A", "x/c=C", "y/z=Z", "y/m=M", "x/deep/b=B", "y/a=A"))
        .isEqualTo("[Mine[A, B, C], Loose[Z, M, A]]");
  }

  @Test
  void anEditedTitleLocksAndAnAutomaticOneFollowsItsPage() throws IOException {
    run("a=A", "b=B", "c=C");
    write(text().replace("File: C ", "File: Custom "));
    assertThat(run("a=Bz", "b=B", "c=Other")).isEqualTo("[B, Bz, Custom]");
    assertThat(text()).contains("File: Custom  (no auto-title, c)", "File: Bz  (a)");
    write(text().replace("no auto-title, ", ""));
    assertThat(run("a=Bz", "b=B", "c=Other")).isEqualTo("[B, Bz, Other]");
  }

  @Test
  void withoutHistoryAStrangeTitleIsKept() throws IOException {
    write("File: Mine (a)\nFile: Till (b)\n");
    assertThat(run("a=A", "b=Shop.Till")).isEqualTo("[Mine, Till]");
    assertThat(text())
        .isEqualTo("Format: 1.51\n\nFile: Mine  (no auto-title, a)\nFile: Till  (b)\n");
  }

  @Test
  void aDeletedIndexStaysAwayUntilItIsTypedAgain() throws IOException {
    indexes = List.of("General", "Class", "Module");
    run("a");
    assertThat(text()).contains("#: Module Index: Modules");
    write(text().replaceAll(".*(Class|Module) Index.*\n", ""));
    assertThat(run("a")).isEqualTo("[a, Index[Everything]]");
    assertThat(text()).endsWith("\nDon't Index: Classes\n#: Don't Index: Module\n");
    assertThat(run("a")).isEqualTo("[a, Index[Everything]]");
    write(text() + "Class Index: Types of mine\n");
    assertThat(run("a")).isEqualTo("[a, Index[Everything], Types of mine]");
    assertThat(text()).doesNotContain("Don't Index: Classes");
  }

  @Test
  void theIndexesOfDeletedTypesGoButTheirCommentsStay() throws IOException {
    Files.writeString(folder.resolve("Topics.txt"), "Topic Type: Route\nTopic Type: Job\n");
    write("# Mine\nRoute Index: Routes\nIndex: All\nDon't Index: Job\n");
    indexes = List.of("General", "Route", "Job");
    assertThat(run("a")).isEqualTo("[a, Routes, All]");
    Files.delete(folder.resolve("Topics.txt"));
    indexes = List.of("General");
    assertThat(run("a")).isEqualTo("[a, All]");
    assertThat(text()).contains("# Mine").doesNotContain("Route", "Job");
  }

  @Test
  void anUnchangedMenuOfNaturalDocsIsNotTouched() throws IOException {
    indexes = List.of("General", "Module");
    String typed =
        "\uFEFFFormat: 1.52\r\nTITLE: Shop (c)\r\n  group: G { file: a (SUB\\a.c) }\r\nText: C# &lparen;1&rparen;\r\nLink: Home (http://h/#top) # mine\r\nIndex: All\r\n";
    write(typed);
    Menu menu = Menus.run(Menus.project(folder, "src"), indexes, "sub/a.c=a", "bare.c");
    assertThat(menu.entries()).hasToString("[G[a], C# (1), Home, All]");
    assertThat(menu.entries().get(2).url()).contains("http://h/#top");
    assertThat(menu.site().title()).contains("Shop ©");
    assertThat(menu.indexes()).hasSize(1);
    assertThat(text()).isEqualTo(typed);
  }

  @Test
  void commentsOutliveTheirEntries() throws IOException {
    write(
        "Format: 1.51\r\n# top\r\n\r\nGroup: Old { # why\r\n# above\r\nFile: A (a) # beside\r\n}\r\n# of C\r\nFile: C (c)\r\n");
    run("b=B", "c=C");
    assertThat(text().replace("\r\n", "|"))
        .isEqualTo("Format: 1.51|# top||# why|# above|# beside|File: B  (b)|# of C|File: C  (c)|");
  }

  @Test
  void aNumberSignIsWrittenSoThatNaturalDocsSeesNoComment() throws IOException {
    write("Link: Top (http://h/#top)\n");
    assertThat(run("a#.cs=C#")).isEqualTo("[Top, C#]");
    assertThat(text()).endsWith("Link: Top  (http://h/#top)\nFile: C&num;  (a&num;.cs)\n");
  }

  @Test
  void aMistypedInputLeavesABackup() throws IOException {
    run("a", "b", "c");
    String before = text();
    Menu menu = Menus.run(Menus.project(folder, "typo"), indexes, "other");
    assertThat(folder.resolve("Menu_Backup.txt")).hasContent(before);
    assertThat(menu.warnings().get(0).message()).startsWith("3 of its 3 files were not found");
  }

  @Test
  void reportsEveryErrorAndLeavesTheFile() throws IOException {
    String typed = "Txet: a\nFile: no path\n}\nGruop: G {\n}\nGroup: Open {\nClas Index: C\n";
    write(typed);
    ConfigException wrong =
        org.junit.jupiter.api.Assertions.assertThrows(ConfigException.class, () -> run("a"));
    assertThat(wrong.diagnostics().stream().map(error -> error.line() + ": " + error.message()))
        .containsExactly(
            "1: unknown entry \"Txet\"; did you mean \"Text\"?",
            "2: \"no path\" needs a path; write \"File: title (path)\"",
            "3: \"}\" closes no group",
            "4: unknown entry \"Gruop\"; did you mean \"Group\"?",
            "6: the group \"Open\" needs a \"}\"",
            "7: unknown topic type \"Clas\"; did you mean \"Class\"?");
    assertThat(text()).isEqualTo(typed);
  }

  @Test
  void limitsNesting() throws IOException {
    write("Group: g {\n".repeat(20_000) + "}\n".repeat(20_000));
    assertThatThrownBy(this::run)
        .hasMessageEndingWith(":101: error: groups are nested more than 100 deep");
  }

  @Test
  void inputsKeepTheirNumbers() throws IOException {
    Menus.run(Menus.project(folder, "lib", "app"), indexes, "a.c=Lib", "1:a.c=App");
    assertThat(InputNumbers.of(Menus.project(folder, "new", "app", "lib")))
        .containsExactly(3, 2, 1);
    Menus.run(Menus.project(folder, "app"), indexes, "a.c=App");
    assertThat(text())
        .endsWith(
            "File: App  (a.c)\n\n##### Do not change or remove these lines. #####\nData: 2(h)\n");
    assertThat(InputNumbers.of(Menus.project(folder, "app"))).containsExactly(2);
  }

  @Test
  void absolutePathsFromAnotherMachineStillMatch() throws IOException {
    String typed =
        "Format: 1.51\nFile: Two (/tmp/b/x.c)\nFile: One (/tmp/a/x.c)\nData: 1(D3333tEI3p)\nData: 1(h3333tEI3Y)\n";
    write(typed);
    Project project = Menus.project(folder, "b", "a");
    assertThat(InputNumbers.of(project)).containsExactly(2, 1);
    Menu menu = Menus.run(project, indexes, "x.c=Two", "1:x.c=One");
    assertThat(menu.entries())
        .extracting(entry -> entry.page().orElseThrow().input())
        .containsExactly(0, 1);
    assertThat(text()).isEqualTo(typed);
  }

  @Test
  void formatsTimestamps() {
    LocalDate date = Timestamps.date("1199232000");
    assertThat(Timestamps.format("Made month day, year: mon m/d mm/dd/yy, Monday", date))
        .isEqualTo("Made January 2nd, 2008: Jan 1/2 01/02/08, Monday");
    assertThat(Timestamps.format("day", date.withDayOfMonth(12))).isEqualTo("12th");
  }

  @Test
  void anEntryOutlivesARunInWhichItsFileHasNoPage() throws IOException {
    Files.createFile(Files.createDirectory(folder.resolve("src")).resolve("b"));
    run("a=A", "b=B");
    write(text().replace("File: B  (b)", "Group: Mine {\nFile: Typed (b)\n}"));
    String typed = text();
    assertThat(run("a=A")).isEqualTo("[A]");
    assertThat(text()).isEqualTo(typed);
    assertThat(run("a=A", "c=C")).isEqualTo("[A, C]");
    assertThat(run("a=A", "b=B", "c=C")).isEqualTo("[A, C, Mine[Typed]]");
    Files.delete(folder.resolve("src/b"));
    run("a=A", "c=C");
    assertThat(text()).doesNotContain("Typed");
  }

  @Test
  void foldersThatDifferInCaseShareOneGroup() throws IOException {
    List<String> pages = new ArrayList<>(List.of("main=Main"));
    for (String name : List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j")) {
      pages.add((pages.size() % 2 == 0 ? "util/" : "Util/") + name + "=" + name);
      if (pages.size() > 8) {
        run(pages.toArray(String[]::new));
      }
    }
    assertThat(run(pages.toArray(String[]::new)))
        .isEqualTo("[Main, Util[a, b, c, d, e, f, g, h, i, j]]");
  }

  @Test
  void aRemovedFileDoesNotHandItsEntryToOneThatDiffersInCase() throws IOException {
    run("a.c=One", "A.c=Two");
    assertThat(run("A.c=Two")).isEqualTo("[Two]");
    assertThat(text()).doesNotContain("(a.c)");
  }
}
