package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Manifest;
import java.util.List;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/**
 * What a {@code Cargo.toml} says of its package's library.
 *
 * @param crate the name by which code knows the library
 * @param root the path of the library's first file
 * @param pathsFromRoot whether a path after {@code use} starts at the crate, as in the 2015 edition
 */
record CargoManifest(String crate, String root, boolean pathsFromRoot) {
  static final String FILE = "Cargo.toml";

  /** Parses a manifest. Returns empty for that of a workspace that is not itself a package. */
  static Optional<CargoManifest> parse(String text) {
    TomlTable toml = Toml.parse(text);
    String name = string(toml, "lib.name", string(toml, "package.name", ""));
    String root = string(toml, "lib.path", "src/lib.rs").replaceFirst("^\\./", "");
    boolean old =
        !toml.contains("package.edition") || string(toml, "package.edition", "").equals("2015");
    return name.isEmpty()
        ? Optional.empty()
        : Optional.of(new CargoManifest(name.replace('-', '_'), root, old));
  }

  /** Returns what to document of the package or workspace in a folder. */
  static Manifest describe(Directory folder) {
    String text = folder.read(FILE).orElse("");
    TomlTable toml = Toml.parse(text);
    Manifest.Builder manifest =
        Manifest.builder(string(toml, "package.name", ""))
            .version(string(toml, "package.version", workspaceVersion(folder)));
    parse(text)
        .ifPresent(
            library ->
                manifest
                    .sources(
                        library.root.substring(0, Math.max(0, library.root.lastIndexOf('/'))),
                        List.of("*.rs"))
                    .published(
                        folder.hasFile(library.root)
                            && !Boolean.FALSE.equals(toml.get("package.publish"))));
    return manifest.build();
  }

  private static String workspaceVersion(Directory member) {
    for (Directory folder = member; folder != null; folder = folder.parent().orElse(null)) {
      TomlTable toml = Toml.parse(folder.read(FILE).orElse(""));
      if (toml.contains("workspace")) {
        return string(toml, "workspace.package.version", "");
      }
    }
    return "";
  }

  private static String string(TomlTable toml, String key, String otherwise) {
    return toml.get(key) instanceof String value ? value : otherwise;
  }
}
