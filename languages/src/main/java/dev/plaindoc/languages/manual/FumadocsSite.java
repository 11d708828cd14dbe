package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.languages.manifest.Json;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Value;
import dev.plaindoc.languages.prose.Asides;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the config of Fumadocs, and the {@code meta.json} of each of its folders. */
final class FumadocsSite {
  static final String FILE = "source.config.ts";

  private FumadocsSite() {}

  static String pages(String config) {
    return TextValues.firstOf(
        Literals.text(Literals.map(Literals.after("\\bdefineDocs\\(", config)).get("dir")),
        "content/docs");
  }

  static Optional<Contents> read(RepositoryFolder folder) {
    return folder
        .folder(pages(folder.read(FILE).orElse("")))
        .map(pages -> new Contents(pages, guides(pages, 0)));
  }

  private static List<Guide> guides(RepositoryFolder folder, int depth) {
    List<Guide> guides = new ArrayList<>();
    List<Guide> section = new ArrayList<>();
    String title = "";
    Value listed = Json.read(folder, "meta.json").get("pages");
    for (String name : listed.exists() ? listed.texts() : List.copyOf(folder.names())) {
      if (name.startsWith("---")) {
        guides.addAll(Contents.entry(title, folder, List.of(), List.copyOf(section)));
        section.clear();
        title = name.replaceAll("^-+(?:\\[\\w+])?|-+$", "");
      } else {
        Optional<RepositoryFolder> inner =
            depth < Contents.DEEPEST && !name.startsWith(".")
                ? folder.folder(name)
                : Optional.empty();
        section.addAll(
            inner
                .map(
                    each ->
                        Contents.entry(
                            TextValues.firstOf(
                                Json.read(each, "meta.json").get("title").text(),
                                Asides.capitalised(each.name())),
                            each,
                            List.of(),
                            guides(each, depth + 1)))
                .orElseGet(() -> Contents.entry("", folder, Contents.filesOf(name), List.of())));
      }
    }
    guides.addAll(Contents.entry(title, folder, List.of(), section));
    return guides;
  }
}
