package dev.plaindoc.languages.javascript.npm;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.languages.manifest.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * What a package's {@code tsconfig.json} and {@code typedoc.json} say, with the files that they
 * extend. Paths start at the package's folder. Immutable.
 *
 * @param layers the files, of which the first that has an option decides
 */
record TsConfig(List<Layer> layers, Value typedoc) {
  private static final int MOST_FILES = 16;

  /**
   * One file.
   *
   * @param prefix the path from the package to the file's folder
   */
  record Layer(String prefix, Value json) {}

  /** Reads a package's files, given what parses one that exists. */
  static TsConfig of(Directory root, BiFunction<Directory, String, Value> reader) {
    List<Layer> layers = new ArrayList<>();
    for (String file : List.of("tsconfig.build.json", "tsconfig.json")) {
      add(root, "", file, reader, layers);
    }
    return new TsConfig(layers, reader.apply(root, "typedoc.json"));
  }

  private static void add(
      Directory folder,
      String prefix,
      String path,
      BiFunction<Directory, String, Value> reader,
      List<Layer> layers) {
    String file = path.replaceFirst("^\\./", "");
    if (file.startsWith("../")) {
      folder.parent().ifPresent(up -> add(up, prefix + "../", file.substring(3), reader, layers));
      return;
    }
    Value json = reader.apply(folder, file);
    String inner = file.substring(0, file.lastIndexOf('/') + 1);
    if (json.exists() && layers.size() < MOST_FILES) {
      layers.add(new Layer(prefix + inner, json));
      List<String> bases = new ArrayList<>(json.get("extends").texts());
      Collections.reverse(bases);
      bases.stream()
          .filter(base -> base.startsWith("."))
          .forEach(
              base ->
                  add(
                      folder,
                      prefix,
                      inner + base + (base.endsWith(".json") ? "" : ".json"),
                      reader,
                      layers));
    }
  }

  private Optional<Layer> layerWith(String... keys) {
    return layers.stream().filter(layer -> layer.json.get(keys).exists()).findFirst();
  }

  private static String resolve(String prefix, String path) {
    return path.startsWith("${configDir}")
        ? "." + path.substring("${configDir}".length())
        : prefix + path;
  }

  /** Returns the folder that a compiler option names. */
  Optional<String> folder(String option) {
    return layerWith("compilerOptions", option)
        .map(
            layer -> resolve(layer.prefix, layer.json.get("compilerOptions", option).text()) + "/");
  }

  /** Returns the folders whose layout the output may mirror. */
  List<String> sourceFolders() {
    Stream<String> included =
        layerWith("include").stream()
            .flatMap(
                layer ->
                    layer.json.get("include").texts().stream()
                        .limit(1)
                        .map(path -> resolve(layer.prefix, path)))
            .map(path -> path.replaceFirst("[^/]*(?:\\*.*|\\.\\w+)$", "") + "/");
    return Stream.concat(folder("rootDir").stream(), included).toList();
  }

  /** Returns the targets of each pattern in {@code paths}. */
  Map<String, List<String>> aliases() {
    Map<String, List<String>> aliases = new LinkedHashMap<>();
    layerWith("compilerOptions", "paths")
        .ifPresent(
            layer -> {
              String base = folder("baseUrl").orElse(layer.prefix);
              layer
                  .json
                  .get("compilerOptions", "paths")
                  .entries()
                  .forEach(
                      (pattern, targets) ->
                          aliases.put(
                              pattern,
                              targets.texts().stream().map(each -> resolve(base, each)).toList()));
            });
    folder("baseUrl").ifPresent(base -> aliases.putIfAbsent("*", List.of(base + "*")));
    return aliases;
  }

  /** Returns an option of TypeDoc, from any of the places where it may stand. */
  List<String> typedocOption(String name, PackageJson manifest) {
    Value inConfig =
        layerWith("typedocOptions", name)
            .map(layer -> layer.json.get("typedocOptions", name))
            .orElse(Value.MISSING);
    return typedoc.get(name).or(inConfig).or(manifest.json.get("typedocOptions", name)).texts();
  }
}
