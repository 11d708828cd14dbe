package dev.plaindoc.core.menu;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.config.ConfigFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a menu file says. */
final class MenuFile {

  /**
   * The prefix of a line that Natural Docs 1 would reject. It makes Natural Docs read the line as a
   * comment.
   */
  static final String OURS_ONLY = "#: ";

  final MenuFileEntry root = MenuFileEntry.group("");
  final Site.Builder site = Site.builder();

  /** The names in {@code Don't Index} lines, each with its line. */
  final Map<String, MenuFileEntry> bans = new LinkedHashMap<>();

  /** The input folders by number, as they were where the absolute paths were written. */
  final Map<Integer, String> roots = new TreeMap<>();

  /** The number of the only input folder. */
  int onlyNumber = 1;

  boolean hasFormat;
  boolean signed;

  /** Returns the menu of a project that has none yet. */
  static MenuFile starter() {
    MenuFile menu = new MenuFile();
    menu.hasFormat = true;
    menu.signed = true;
    String[] lines = {
      "Format: 1.51",
      "",
      ConfigFile.MENU_SIGNATURE + " in step with the sources. Reorder, rename and group its",
      "# entries as you like, or delete an index: your changes and comments stay.",
      "#",
      "# Title: My Project",
      "# SubTitle: What it does",
      "# Footer: Copyright (C) Me",
      "# Timestamp: Updated month day, year",
      "#",
      "# Group: Guides  {",
      "#    Text: Start here",
      "#    Link: Home page  (https://example.org)",
      "#    }",
      ""
    };
    for (String line : lines) {
      menu.root.children.add(MenuFileEntry.verbatim(line));
    }
    return menu;
  }

  /** Reads a file for what can be learnt from it, whatever its errors. */
  static MenuFile skim(Path file) {
    List<Diagnostic> ignored = new ArrayList<>();
    return MenuReader.read(ConfigFile.of(file, ConfigFile.bytes(file, ignored), ignored));
  }
}
