package dev.plaindoc.core.discover;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the README of a repository, and its guides in the order in which it presents them. */
final class GuideFinder {
  private static final List<String> READMES =
      List.of(
          "README.md",
          "readme.md",
          "Readme.md",
          "README.markdown",
          "README.rst",
          "README.txt",
          "README",
          ".github/README.md");
  private static final List<String> FOLDERS = List.of("docs", "doc");

  /** The tables of contents of mdBook, MkDocs, Sphinx and a plain folder, before the README. */
  private static final List<String> CONTENTS =
      List.of(
          "docs/SUMMARY.md",
          "mkdocs.yml",
          "docs/index.rst",
          "docs/index.md",
          "docs/README.md",
          "doc/index.rst");

  private static final Pattern PATH = Pattern.compile("[\\w./-]++");
  private static final Pattern ABOUT_THE_COMMUNITY =
      Pattern.compile("(?i)(?:^|/)(?:contributing|code.of.conduct|security|license|governance)\\.");
  private static final int MOST_GUIDES = 2_000;

  private final Path root;

  GuideFinder(Path root) {
    this.root = root;
  }

  static boolean holdsGuides(String folder) {
    return FOLDERS.contains(folder);
  }

  Optional<String> readme() {
    return READMES.stream().filter(name -> Files.isRegularFile(root.resolve(name))).findFirst();
  }

  /**
   * Returns the guides that a table of contents names, in its order, and then patterns for the
   * rest.
   */
  List<String> patterns() {
    Set<String> patterns = new LinkedHashSet<>();
    for (String first : List.of("docs/index", "docs/README", "doc/index")) {
      guideAt(first).ifPresent(patterns::add);
    }
    for (String contents : Iterables.concat(CONTENTS, readme().stream().toList())) {
      String folder =
          contents.contains("/")
              ? contents.substring(0, contents.indexOf('/') + 1)
              : contents.endsWith(".yml") ? "docs/" : "";
      for (String line : lines(contents)) {
        // Sphinx names a page on a line of its own, without the extension.
        PATH.matcher(line)
            .results()
            .map(MatchResult::group)
            .filter(
                word -> word.endsWith(".md") || word.endsWith(".rst") || word.equals(line.strip()))
            .filter(word -> patterns.size() < MOST_GUIDES)
            .forEach(word -> guideAt(folder + word).ifPresent(patterns::add));
      }
    }
    for (String folder : FOLDERS) {
      patterns.addAll(List.of(folder + "/**.md", folder + "/**.rst"));
    }
    return List.copyOf(patterns);
  }

  private List<String> lines(String path) {
    try {
      return TextFile.read(root.resolve(path)).text().lines().toList();
    } catch (IOException missing) {
      return List.of();
    }
  }

  private Optional<String> guideAt(String name) {
    String stem =
        name.replaceFirst("\\.(?:md|rst)$", "").replace("/./", "/").replaceFirst("^\\./", "");
    return Stream.of(".md", ".rst")
        .map(stem::concat)
        .filter(
            path ->
                !path.startsWith("/")
                    && !path.contains("..")
                    && Files.isRegularFile(root.resolve(path)))
        .filter(path -> !ABOUT_THE_COMMUNITY.matcher(path).find())
        .map("/"::concat)
        .findFirst();
  }
}
