package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the sidebar of VitePress, as far as it is data. */
final class VitePressSite {
  private VitePressSite() {}

  /** Returns the config, which may be split over the files of a folder. */
  static Optional<String> config(Directory folder) {
    for (String name :
        List.of(
            ("config.ts config.mts config.js config.mjs config/index.ts config/index.mts"
                    + " config/index.js")
                .split(" "))) {
      Optional<String> text = folder.read(".vitepress/" + name);
      if (text.isPresent()) {
        return Optional.of(
            text.get()
                + "\n"
                + (name.contains("/")
                    ? folder.read(".vitepress/" + name.replace("index", "en")).orElse("")
                        + "\n"
                        + folder.read(".vitepress/" + name.replace("index", "shared")).orElse("")
                    : ""));
      }
    }
    return Optional.empty();
  }

  /** Returns what pages need of the config: how attributes are marked, and who makes anchors. */
  static Map<String, Object> settings(String config) {
    return Map.of(
        "leftDelimiter",
        Literals.text(Literals.after("\\bleftDelimiter:", config)),
        "rightDelimiter",
        TextValues.firstOf(Literals.text(Literals.after("\\brightDelimiter:", config)), "}"),
        "slugify",
        TextValues.find("\\banchor: *+\\{[^}]*?(slugify)", config));
  }

  static Optional<Contents> read(RepositoryFolder folder) {
    return config(folder)
        .flatMap(
            config ->
                folder
                    .folder(Literals.text(Literals.after("\\bsrcDir:", config)))
                    .map(
                        pages ->
                            new Contents(
                                pages,
                                guides(
                                    Literals.after(
                                        "\\bsidebar\\w*+(?:: *+[\\w.\\[\\]]++ *+=|:| *+=)", config),
                                    "",
                                    pages))));
  }

  private static List<Guide> guides(
      @Nullable Object item, String outerBase, RepositoryFolder pages) {
    Map<?, ?> fields = Literals.map(item);
    if (!fields.containsKey("text") && !fields.containsKey("items")) {
      return Stream.concat(Literals.list(item).stream(), fields.values().stream())
          .flatMap(each -> guides(each, outerBase, pages).stream())
          .toList();
    }
    String base = TextValues.firstOf(Literals.text(fields.get("base")), outerBase);
    String link = Literals.text(fields.get("link"));
    return Contents.entry(
        Literals.text(fields.get("text")),
        pages,
        link.isEmpty()
            ? List.of()
            : Contents.filesOf(Contents.isOnTheWeb(link) ? link : base + link),
        guides(fields.get("items"), base, pages));
  }
}
