package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.languages.manifest.Value;
import dev.plaindoc.languages.manifest.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the {@code toc.yml} files of DocFX. */
final class DocFxSite {
  static final String FILE = "docfx.json";

  private static final String CONTENTS = "toc.yml";
  private static final int MOST_ENTRIES = 20_000;

  private final Set<Path> visited = new HashSet<>();
  private int entries;

  private DocFxSite() {}

  static Contents read(RepositoryFolder folder) {
    return new Contents(folder, new DocFxSite().contents(folder, 0));
  }

  private List<Guide> contents(RepositoryFolder folder, int depth) {
    if (!visited.add(folder.location())) {
      return List.of();
    }
    return folder.hasFile(CONTENTS)
        ? guides(Yaml.read(folder, CONTENTS), folder, depth)
        : LinkLists.read(folder, "toc.md");
  }

  private List<Guide> guides(Value items, RepositoryFolder folder, int depth) {
    List<Guide> guides = new ArrayList<>();
    for (Value item :
        depth > Contents.DEEPEST || entries++ > MOST_ENTRIES
            ? List.<Value>of()
            : (items.isTable() ? items.get("items") : items).items()) {
      String href = item.get("href").text();
      List<Guide> children = new ArrayList<>(guides(item.get("items"), folder, depth + 1));
      if (href.endsWith("/") || href.endsWith(CONTENTS)) {
        folder
            .folder(href.replace(CONTENTS, ""))
            .ifPresent(inner -> children.addAll(contents(inner, depth + 1)));
      }
      guides.addAll(
          Contents.entry(
              item.get("name").text(),
              folder,
              List.of(
                  href.replaceFirst("#.*", ""),
                  item.get("topicHref").or(item.get("homepage")).text()),
              children));
    }
    return guides;
  }
}
