package dev.plaindoc.languages.rust;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Toml;
import dev.plaindoc.languages.manifest.Value;
import java.util.Optional;

/**
 * What a {@code Cargo.toml} says of its package's library.
 *
 * @param crate the name by which code knows the library
 * @param root the path of the library's first file
 * @param pathsFromRoot whether a path after {@code use} starts at the crate, as in the 2015 edition
 */
record CargoManifest(String crate, String root, boolean pathsFromRoot, Cfg cfg, Value toml) {
  static final String FILE = "Cargo.toml";

  /** Parses a manifest. Returns empty for one that is malformed, or is of no package. */
  static Optional<CargoManifest> parse(String text) {
    try {
      return of(Toml.parse(FILE, text));
    } catch (ManifestException reportedByTheImporter) {
      return Optional.empty();
    }
  }

  static Optional<CargoManifest> of(Value toml) {
    String name = toml.get("lib", "name").or(toml.get("package", "name")).text();
    String root = TextValues.firstOf(toml.get("lib", "path").text(), "src/lib.rs");
    Value edition = toml.get("package", "edition");
    boolean old = !edition.exists() || (!edition.isTable() && edition.text().equals("2015"));
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CargoManifest(
                name.replace('-', '_'), root.replaceFirst("^\\./", ""), old, Cfg.of(toml), toml));
  }
}
