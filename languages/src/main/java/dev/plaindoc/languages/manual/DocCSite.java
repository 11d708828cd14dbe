package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders the articles of a DocC catalog as the Topics of its pages do. */
final class DocCSite {
  private static final Pattern CURATED =
      Pattern.compile("(?m)^### ++(.++)|^[-*] ++<doc:(?:[^>#]*/)?([^>#/]++)>");

  private final RepositoryFolder catalog;
  private final Map<String, String> unplaced = new LinkedHashMap<>();

  private DocCSite(RepositoryFolder catalog) {
    this.catalog = catalog;
  }

  static Contents read(RepositoryFolder catalog) {
    DocCSite site = new DocCSite(catalog);
    List<Guide> guides = new ArrayList<>();
    List<String> modules = new ArrayList<>();
    List<Guide> extensions = new ArrayList<>();
    for (String path : catalog.find("**.md")) {
      String title = TextValues.find("(?m)^# ++``([^`]++)``", catalog.read(path).orElse(""));
      if (title.isEmpty()) {
        site.unplaced.put(path.replaceAll(".*/|\\.md$", ""), path);
      } else if (title.contains("/")) {
        extensions.addAll(Contents.entry("", catalog, List.of(path), List.of()));
      } else {
        modules.add(path);
      }
    }
    for (String path : modules) {
      guides.addAll(Contents.entry("", catalog, List.of(path), List.of()));
      guides.addAll(site.under(path, 0));
    }
    site.unplaced
        .values()
        .forEach(path -> guides.addAll(Contents.entry("", catalog, List.of(path), List.of())));
    guides.addAll(Contents.entry("Topics by Type", catalog, List.of(), extensions));
    return new Contents(catalog, guides);
  }

  private List<Guide> under(String path, int depth) {
    String text = catalog.read(path).orElse("");
    int topics = depth > Contents.DEEPEST ? -1 : text.indexOf("\n## Topics");
    List<Guide> guides = new ArrayList<>();
    List<Guide> section = new ArrayList<>();
    String title = "";
    for (Matcher found = CURATED.matcher(topics < 0 ? "" : text.substring(topics));
        found.find(); ) {
      String article = found.group(2) == null ? null : unplaced.remove(found.group(2));
      if (article != null) {
        section.addAll(Contents.entry("", catalog, List.of(article), under(article, depth + 1)));
      } else if (found.group(1) != null) {
        guides.addAll(Contents.entry(title, catalog, List.of(), List.copyOf(section)));
        section.clear();
        title = found.group(1).strip();
      }
    }
    guides.addAll(Contents.entry(title, catalog, List.of(), section));
    return guides;
  }
}
