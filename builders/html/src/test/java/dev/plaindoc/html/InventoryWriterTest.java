package dev.plaindoc.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InventoryWriterTest {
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

  @Test
  void anotherProjectLinksItsPrototypesByPublicNames() throws IOException {
    Path inventory = mixedLibrary().output.resolve("objects.inv");
    BuiltSite user =
        new BuiltSite(folder.resolve("user"))
            .source("a.py", "from tea import Pot\ndef fill(pot: Pot, cups: int): pass\n");
    user.settings = project -> project.inventory(inventory, "https://example.com/");
    assertThat(user.build().page("files/a-py.html").select(".Prototype a").eachAttr("href"))
        .containsExactly(
            "https://example.com/files/tea/_pot-py.html#tea._pot.Pot",
            "https://docs.python.org/3/library/functions.html#int");
  }

  private BuiltSite mixedLibrary() throws IOException {
    return new BuiltSite(folder.resolve("library"))
        .source(
            "tea/__init__.py", "'''Tea.'''\nfrom ._pot import Pot, brew\nLIMIT = 3\n'''Most.'''\n")
        .source("tea/_pot.py", "class Pot:\n  size = 1\n  def pour(self): pass\ndef brew(): pass\n")
        .source(
            "cup.h",
            "/** Most. */\n#define CUPS 3\n/** Fills. */\nvoid fill(int);\nstruct cup { int size; };\nenum leaf { GREEN };\ntypedef int grams;\n")
        .source(
            "tray.hpp",
            "namespace tray { enum class Side { Up }; class Tray { public: void lift(); }; }\n")
        .source("spoon.js", "export class Spoon { stir() {} }\nexport function rinse() {}\n")
        .build();
  }

  @Test
  void sphinxResolvesEachRole() throws IOException, InterruptedException {
    Path sphinx = Path.of("/usr/bin/sphinx-build");
    assumeTrue(Files.isExecutable(sphinx), "Debian's python3-sphinx is not installed");
    List<String> links =
        List.of(
            """
            :mod:`tea` :func:`tea.brew` :func:`tea._pot.brew` :data:`tea.LIMIT` :class:`tea.Pot` \
            :meth:`tea.Pot.pour` :attr:`tea.Pot.size` :c:func:`fill` :c:macro:`CUPS` :c:struct:`cup` \
            :c:member:`cup.size` :c:enum:`leaf` :c:enumerator:`GREEN` :c:type:`grams` :cpp:func:`fill` \
            :cpp:enum:`tray::Side` :cpp:enumerator:`tray::Side::Up` :cpp:class:`tray::Tray` \
            :cpp:func:`tray::Tray::lift` :js:class:`Spoon` :js:meth:`Spoon.stir` :js:func:`rinse`"""
                .split(" ", -1));
    Path manual = Files.createDirectory(folder.resolve("manual"));
    Files.copy(mixedLibrary().output.resolve("objects.inv"), manual.resolve("tea.inv"));
    Files.writeString(
        manual.resolve("conf.py"),
        "extensions = ['sphinx.ext.intersphinx']\nintersphinx_mapping = {'tea': ('https://example.com/', 'tea.inv')}\n");
    Files.writeString(
        manual.resolve("index.rst"), "Title\n=====\n\n" + String.join("\n", links) + "\n");
    Process run =
        new ProcessBuilder(sphinx.toString(), "-qn", "-b", "pseudoxml", ".", "out")
            .directory(manual.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8)).isEmpty();
    assertThat(run.waitFor()).isZero();
    assertThat(Files.readAllLines(manual.resolve("out/index.pseudoxml")))
        .filteredOn(line -> line.contains("refuri=\"https://example.com/"))
        .hasSameSizeAs(links);
  }
}
