package dev.plaindoc.cli;

import dev.plaindoc.api.project.Discovery;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Tells the user what was found in a repository, and how to choose otherwise. */
final class DiscoveryReport {
  private static final int MOST_NAMED = 4;
  private static final int MOST_REASONS = 3;

  private DiscoveryReport() {}

  /** Returns a few lines that say what is documented, and what is left out. */
  static List<String> summary(Project project) {
    List<Discovery.Choice> choices = project.discovery().map(Discovery::choices).orElse(List.of());
    List<String> chosen = new ArrayList<>();
    Map<String, List<String>> leftOut = new LinkedHashMap<>();
    for (Discovery.Choice choice : choices) {
      choice
          .whyLeftOut()
          .map(reason -> leftOut.computeIfAbsent(reason, key -> new ArrayList<>()))
          .orElse(chosen)
          .add(place(choice, choices));
    }
    String version = project.doxyfile().isPresent() ? "" : project.site().subtitle().orElse("");
    List<String> lines = new ArrayList<>();
    lines.add(
        "Documenting "
            + (project.site().title().orElse("") + " " + version).strip()
            + (chosen.isEmpty()
                ? " from this whole folder, since no manifest declares any sources."
                : " from " + few(chosen) + "."));
    if (project.hasPlainComments()) {
      lines.add("Ordinary comments at declarations count as their documentation.");
    }
    leftOut.entrySet().stream()
        .limit(MOST_REASONS)
        .forEach(
            group ->
                lines.add("Left out (" + group.getKey() + "): " + few(group.getValue()) + "."));
    long others = leftOut.values().stream().skip(MOST_REASONS).mapToLong(List::size).sum();
    lines.add(
        (others == 0 ? "" : others + " more are left out. ")
            + "To see why, or to choose otherwise: plaindoc --explain PATH");
    return lines;
  }

  /** Names a package by its folder, unless that could be taken for another package. */
  private static String place(Discovery.Choice choice, List<Discovery.Choice> all) {
    Path folder = choice.path().getParent();
    boolean shared =
        choice.whyLeftOut().isPresent()
            && all.stream()
                .anyMatch(
                    other ->
                        other.whyLeftOut().isEmpty()
                            && Objects.equals(other.path().getParent(), folder));
    return (folder == null || shared ? choice.path() : folder).toString();
  }

  private static String few(List<String> names) {
    List<String> distinct = names.stream().distinct().toList();
    return distinct.size() <= MOST_NAMED
        ? String.join(", ", distinct)
        : String.join(", ", distinct.subList(0, MOST_NAMED - 1))
            + " and "
            + (distinct.size() - MOST_NAMED + 1)
            + " more";
  }

  /**
   * Returns the reason for each path as comments, and then the settings of a {@code Project.txt}.
   */
  static String explanation(Project project, List<String> paths) {
    Discovery discovery =
        project
            .discovery()
            .orElseThrow(
                () ->
                    new UsageException(
                        "--explain has nothing to tell, since the sources are named by a flag or by Project.txt"));
    List<String> lines = new ArrayList<>();
    paths.forEach(path -> lines.add("# " + discovery.explain(Arguments.path(path))));
    for (Discovery.Choice choice : discovery.choices()) {
      choice
          .whyLeftOut()
          .ifPresent(reason -> lines.add("# Left out: " + choice.path() + " (" + reason + ")"));
    }
    lines.add("#");
    if (project.doxyfile().isPresent()) {
      lines.add("# To choose otherwise, edit " + project.doxyfile().get() + ".");
    } else {
      lines.add("# To choose otherwise, save this as Project.txt in this folder, and edit it.");
      lines.add("");
      settings(project, lines);
    }
    return lines.stream().map(Terminal::printable).collect(Collectors.joining("\n"));
  }

  private static void settings(Project project, List<String> lines) {
    project.site().title().ifPresent(title -> lines.add("Title: " + title));
    project.site().subtitle().ifPresent(subtitle -> lines.add("Subtitle: " + subtitle));
    project.site().homePage().ifPresent(page -> lines.add("Home Page: " + page));
    lines.add("API Only: Yes");
    if (project.hasPlainComments()) {
      lines.add("Plain Comments: Yes");
    }
    for (Encoding encoding : project.encodings()) {
      String folder = encoding.folder().map(path -> " " + path).orElse("");
      lines.add("Encoding: " + encoding.charset().name() + folder);
    }
    project.excludedPaths().forEach(path -> lines.add("Ignore Source Folder: " + path));
    project.excludedPatterns().forEach(each -> lines.add("Ignore Source Folder Pattern: " + each));
    project.hiddenNames().forEach(name -> lines.add("Hide Name: " + name));
    for (Input input : project.inputs()) {
      lines.add("");
      lines.add("Source Folder: " + input.folder());
      input.includedPatterns().forEach(pattern -> lines.add("   Files: " + pattern));
      // The file outlives the commit.
      input
          .linkTemplate()
          .ifPresent(
              url ->
                  lines.add(
                      "   Link Template: "
                          + url.replaceFirst("\\b\\p{XDigit}{40,64}\\b", "{Branch}")));
    }
  }
}
