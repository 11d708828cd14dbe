package dev.plaindoc.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InventoryTest {
  @TempDir Path folder;

  private BuiltSite library() throws IOException {
    return new BuiltSite(folder.resolve("library"))
        .source(
            "till.py",
            "class Till:\n    '''Takes money.'''\n    def open(self):\n        '''Opens.'''\n")
        .source("my guide.txt", "Title: First steps\nRead.\n")
        .build();
  }

  @Test
  void listsPagesAndTopics() throws IOException {
    String[] parts = library().files().get("objects.inv").split("\n", 5);
    assertThat(parts)
        .startsWith(
            "# Sphinx inventory version 2",
            "# Project: Shop",
            "# Version: ",
            "# The remainder of this file is compressed using zlib.");
    byte[] lines =
        new InflaterInputStream(
                new ByteArrayInputStream(parts[4].getBytes(StandardCharsets.ISO_8859_1)))
            .readAllBytes();
    assertThat(new String(lines, UTF_8).lines())
        .contains(
            "files/my_guide-txt std:doc -1 files/my_guide-txt.html First steps",
            "First steps std:term 1 files/my_guide-txt.html#First_steps -",
            "till.Till py:class 1 files/till-py.html#$ -",
            "till.Till.open py:method 1 files/till-py.html#$ -");
  }

  @Test
  void anotherProjectLinksThroughIt() throws IOException {
    Path inventory = library().output.resolve("objects.inv");
    BuiltSite user =
        new BuiltSite(folder.resolve("user")).source("a.txt", "Title: A\nCall <till.Till.open>.\n");
    user.settings = project -> project.inventory(inventory, "https://example.com/docs/");
    assertThat(user.build().page("files/a-txt.html").select(".CBody a").eachAttr("href"))
        .containsExactly("https://example.com/docs/files/till-py.html#till.Till.open");
  }
}
