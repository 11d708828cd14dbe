package dev.plaindoc.languages.cpp.build;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.languages.manifest.Script;
import dev.plaindoc.languages.manifest.ScriptSyntax;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.List;
import java.util.stream.Stream;

/** Finds the headers that a Meson project installs. */
final class MesonBuild {
  private static final int DEEPEST = 8;

  private MesonBuild() {}

  static void read(RepositoryFolder folder, InstalledHeaders headers, int depth) {
    Script script = Script.read(folder, "meson.build", ScriptSyntax.PYTHON);
    for (Script.Call call : script.calls("\\b(?:project|install_headers|install_subdir|subdir)")) {
      List<Script> positional =
          call.inside().arguments().stream()
              .filter(each -> !each.has("\\A\\s*+\\w++\\s*+:"))
              .toList();
      List<String> values = positional.stream().flatMap(each -> strings(each, script)).toList();
      switch (call.head()) {
        case "project" -> {
          headers.name = TextValues.firstOf(headers.name, values.isEmpty() ? "" : values.get(0));
          headers.version =
              TextValues.firstOf(headers.version, call.inside().argument("version").literal());
        }
        case "install_headers" -> values.forEach(path -> headers.addFile(folder, path));
        case "install_subdir" -> {
          values.forEach(path -> headers.addFolder(folder, path));
          Stream.of("exclude_files", "exclude_directories")
              .flatMap(key -> call.inside().argument(key).strings().stream())
              .forEach(path -> headers.exclude("**/" + path));
        }
        default ->
            values.stream()
                .flatMap(path -> folder.folder(path).stream())
                .filter(
                    inner -> depth < DEEPEST && !inner.equals(folder) && !headers.passesOver(inner))
                .forEach(inner -> read(inner, headers, depth + 1));
      }
    }
  }

  /** Returns the strings of an expression, and of all that is assigned to the variables in it. */
  private static Stream<String> strings(Script expression, Script script) {
    Stream<Script> assigned =
        Stream.of(expression.text().replaceAll("'[^']*+'", " ").split("\\W++"))
            .filter(word -> !word.isEmpty())
            .flatMap(variable -> script.after("^\\s*+" + variable + "\\s*+\\+?=").stream());
    return Stream.concat(Stream.of(expression), assigned).flatMap(each -> each.strings().stream());
  }
}
