package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Value;
import dev.plaindoc.languages.manifest.Yaml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads {@code mkdocs.yml}. */
final class MkDocsSite {
  static final List<String> FILES = List.of("mkdocs.yml", "mkdocs.yaml");

  /** The setting that holds the title which {@code nav} gives each path. */
  static final String TITLES = "nav";

  /** Bounds a {@code nav} that YAML's aliases blow up. */
  private static final int MOST_ENTRIES = 20_000;

  private final Map<String, String> titles = new HashMap<>();
  private int entries;

  private MkDocsSite() {}

  static Optional<Contents> read(RepositoryFolder folder, String file) {
    Value config = Yaml.read(folder, file);
    // Without a nav, the index comes first and the rest follow in the order of their paths.
    return folder
        .folder(pages(config))
        .map(
            pages ->
                new Contents(
                    pages,
                    nav(config).exists()
                        ? new MkDocsSite().guides(nav(config), "", pages)
                        : Contents.entry("", pages, Contents.filesOf(""), List.of())));
  }

  private static String pages(Value config) {
    return TextValues.firstOf(config.get("docs_dir").text(), "docs");
  }

  private static Value nav(Value config) {
    return config.get("nav").or(config.get("pages"));
  }

  /** Returns what pages need of the file. The importer reports one that is malformed. */
  static Map<String, Object> settings(String text) {
    Map<String, Object> settings = new HashMap<>(Map.of("docs_dir", "docs"));
    try {
      Value config = Yaml.parse("", text);
      settings.put("docs_dir", pages(config));
      settings.put(
          "use_directory_urls", String.valueOf(!config.get("use_directory_urls").is(false)));
      MkDocsSite site = new MkDocsSite();
      site.guides(nav(config), "", null);
      settings.put(TITLES, site.titles);
      Map<String, Value> extensions = new HashMap<>();
      Value listed = config.get("markdown_extensions");
      for (Value each : listed.isList() ? listed.items() : List.of(listed)) {
        extensions.putAll(each.isText() ? Map.of(each.text(), Value.MISSING) : each.entries());
      }
      settings.put("markdown_extensions", List.copyOf(extensions.keySet()));
      settings.put(
          "base_path",
          extensions.getOrDefault("pymdownx.snippets", Value.MISSING).get("base_path").texts());
      Map<String, String> extra = new HashMap<>();
      config
          .get("extra")
          .entries()
          .forEach((key, value) -> extra.put(key, value.isText() ? value.text() : ""));
      settings.put("extra", extra);
      return settings;
    } catch (ManifestException malformed) {
      return settings;
    }
  }

  private List<Guide> guides(Value nav, String title, @Nullable RepositoryFolder pages) {
    if (nav.isText()) {
      titles.putIfAbsent(nav.text(), title);
      return pages == null
          ? List.of()
          : Contents.entry(title, pages, Contents.filesOf(nav.text()), List.of());
    }
    List<Guide> guides = new ArrayList<>();
    if (entries++ > MOST_ENTRIES) {
      return guides;
    }
    if (nav.isTable()) {
      nav.entries().forEach((key, value) -> guides.addAll(guides(value, key, pages)));
    } else {
      nav.items().forEach(item -> guides.addAll(guides(item, "", pages)));
    }
    return title.isEmpty() || guides.isEmpty() ? guides : List.of(Guide.section(title, guides));
  }
}
