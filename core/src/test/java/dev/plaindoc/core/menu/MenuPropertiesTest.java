package dev.plaindoc.core.menu;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.model.MenuEntry;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MenuPropertiesTest {
  private static final List<String> INDEXES = List.of("General", "Class", "Module");

  @Provide
  Arbitrary<List<String>> pages() {
    Arbitrary<String> names =
        Arbitraries.strings().withChars("aB. #({&é,)}\u00A0").ofMinLength(1).ofMaxLength(4);
    Arbitrary<String> paths =
        Combinators.combine(
                Arbitraries.of("", "1:"), Arbitraries.of("", "x/", "x/y/", "z #1/"), names)
            .as((input, folder, name) -> input + folder + "f" + name + ".c");
    return Combinators.combine(paths, names)
        .as((path, title) -> path + "=" + title)
        .list()
        .ofMaxSize(25)
        .uniqueElements(page -> page.split("=")[0].replace('\u00A0', ' '));
  }

  @Provide
  Arbitrary<String> files() {
    return Arbitraries.of(
            "File:",
            "Group:",
            "Link:",
            "Text:",
            "Index:",
            "Title:",
            "Don't Index:",
            "Data: 1(",
            "{",
            "}",
            "(",
            ")",
            "(a)",
            "#",
            " ",
            "a",
            "\n",
            "\n")
        .list()
        .ofMaxSize(10)
        .map(parts -> String.join("", parts));
  }

  private static List<Page> listed(List<MenuEntry> entries) {
    return entries.stream()
        .flatMap(entry -> Stream.concat(entry.page().stream(), listed(entry.children()).stream()))
        .toList();
  }

  @Property(seed = "4", tries = 200)
  void afterAnyChangeEachPageIsListedOnceAndAFreshCheckoutAgrees(
      @ForAll("pages") List<String> before, @ForAll("pages") List<String> after)
      throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path folder = disk.getPath("/project");
      Project project = Menus.project(folder, "one", "two");
      Menus.run(project, INDEXES, before.toArray(String[]::new));
      Menu menu = Menus.run(project, INDEXES, after.toArray(String[]::new));
      assertThat(listed(menu.entries())).hasSameSizeAs(after).doesNotHaveDuplicates();
      String text = Files.readString(folder.resolve("Menu.txt"));
      Files.delete(folder.resolve("Data/PreviousMenu.txt"));
      assertThat(Menus.run(project, INDEXES, after.toArray(String[]::new)).entries())
          .hasToString(menu.entries().toString());
      assertThat(Files.readString(folder.resolve("Menu.txt")))
          .isEqualTo(text)
          .doesNotContain("no auto-title");
    }
  }

  @Property(seed = "5", tries = 1500)
  void anyFileIsRejectedUntouchedOrReadsBackTheSame(@ForAll("files") String text)
      throws IOException {
    try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
      Path file = Files.writeString(disk.getPath("/Menu.txt"), text);
      Project project = Menus.project(disk.getPath("/"), "src");
      String first;
      try {
        first = Menus.run(project, List.of(), "a", "b").entries().toString();
      } catch (ConfigException wrong) {
        assertThat(Files.readString(file)).isEqualTo(text);
        return;
      }
      assertThat(Menus.run(project, List.of(), "a", "b").entries()).hasToString(first);
    }
  }
}
