package dev.plaindoc.languages.javascript;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.languages.manifest.Json;
import dev.plaindoc.languages.manifest.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** TypeScript's standard types, and the {@code .d.ts} files of installed packages. Thread-safe. */
final class DeclarationFiles implements SymbolProvider {
  private static final String STANDARD = "standard.d.ts";
  private static final Pattern DECLARED = Pattern.compile("(?m)^(?:declare )?\\w++ (\\w++)");
  private static final Pattern LIBRARY = Pattern.compile("((?:@[^/]++/)?[^/]++)/?(.*)");
  private static final List<String> ENDINGS = List.of(".d.ts", ".d.mts", ".d.cts", "/index.d.ts");

  private final String standard;
  private final Set<String> names = new HashSet<>();

  DeclarationFiles() {
    try (InputStream in = requireNonNull(DeclarationFiles.class.getResourceAsStream(STANDARD))) {
      standard = new String(in.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    DECLARED.matcher(standard).results().forEach(found -> names.add(found.group(1)));
  }

  @Override
  public Optional<Stub> find(List<String> name) {
    return name.size() == 1 && names.contains(name.get(0))
        ? Optional.of(new Stub(STANDARD, name, () -> standard))
        : Optional.empty();
  }

  /**
   * Looks in each {@code node_modules} above a source. A stub's path starts there, so its relative
   * imports come back as a colon and such a path.
   */
  @Override
  public Optional<Stub> findInstalled(
      List<String> name, Path source, Function<Path, Optional<String>> reader) {
    String specifier = name.get(0).replaceFirst("^:", "");
    Matcher library = LIBRARY.matcher(specifier);
    if (name.size() < 2 || !library.matches() || !isPlain(specifier)) {
      return Optional.empty();
    }
    String typings = "@types/" + library.group(1).replaceFirst("^@([^/]++)/", "$1__");
    for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
      Path modules = folder.resolve("node_modules");
      for (String home : List.of(library.group(1), typings)) {
        String manifest = reader.apply(modules.resolve(home + "/package.json")).orElse(null);
        for (String path :
            manifest == null ? List.<String>of() : files(home, manifest, library.group(2))) {
          Optional<String> text = reader.apply(modules.resolve(path));
          if (text.isPresent()) {
            return Optional.of(new Stub(path, name.subList(1, name.size()), text::get));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether a path stays inside the folder that it starts from. */
  private static boolean isPlain(String path) {
    return path.matches("[\\w@][\\w@./+-]*+") && !("/" + path + "/").contains("/../");
  }

  private static List<String> files(String home, String manifest, String subpath) {
    List<String> stems = new ArrayList<>();
    try {
      Value root = Json.parse("package.json", manifest, false);
      Value exports = root.get("exports");
      Value entry =
          exports.isTable() ? exports.get(subpath.isEmpty() ? "." : "./" + subpath) : Value.MISSING;
      addTargets(entry.exists() || !subpath.isEmpty() ? entry : exports, stems, 0);
      for (String field :
          subpath.isEmpty() ? List.of("types", "typings", "main") : List.<String>of()) {
        stems.add(root.get(field).text());
      }
    } catch (ManifestException malformed) {
      // The usual places are still tried.
      stems.clear();
    }
    stems.add(subpath.isEmpty() ? "index" : subpath);
    return stems.stream()
        .map(stem -> stem.replaceFirst("^\\./", "").replaceFirst("(?:\\.d)?\\.[cm]?[jt]s$", ""))
        .filter(DeclarationFiles::isPlain)
        .flatMap(stem -> ENDINGS.stream().map(ending -> home + "/" + stem + ending))
        .distinct()
        .toList();
  }

  private static void addTargets(Value target, List<String> stems, int depth) {
    stems.add(target.isText() ? target.text() : "");
    for (String condition :
        depth < 4 && target.isTable()
            ? List.of("types", "import", "require", "default")
            : List.<String>of()) {
      if (target.get(condition).exists()) {
        addTargets(target.get(condition), stems, depth + 1);
      }
    }
  }
}
