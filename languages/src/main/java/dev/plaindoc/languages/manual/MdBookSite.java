package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Toml;
import dev.plaindoc.languages.manifest.Value;
import java.util.Map;
import java.util.Optional;

/** Reads mdBook's {@code book.toml} and {@code SUMMARY.md}. */
final class MdBookSite {
  static final String FILE = "book.toml";
  static final String CONTENTS = "SUMMARY.md";

  private MdBookSite() {}

  /** Returns what pages need of the file. The importer reports one that is malformed. */
  static Map<String, Object> settings(String text) {
    try {
      return Map.of("src", pages(Toml.parse("", text)));
    } catch (ManifestException malformed) {
      return Map.of("src", pages(Value.MISSING));
    }
  }

  private static String pages(Value config) {
    return TextValues.firstOf(config.get("book", "src").text(), "src");
  }

  static Optional<Contents> read(RepositoryFolder folder) {
    return folder
        .folder(pages(Toml.read(folder, FILE)))
        .map(pages -> new Contents(pages, LinkLists.read(pages, CONTENTS)));
  }
}
