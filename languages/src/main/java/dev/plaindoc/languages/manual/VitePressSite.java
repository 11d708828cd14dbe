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

  static Optional<String> config(Directory folder) {
    return Stream.of("ts", "mts", "js", "mjs")
        .flatMap(extension -> folder.read(".vitepress/config." + extension).stream())
        .findFirst();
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
        link.isEmpty() ? List.of() : Contents.filesOf(base + link),
        guides(fields.get("items"), base, pages));
  }
}
