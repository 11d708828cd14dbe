package dev.plaindoc.languages.manifest;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads TOML files. */
public final class Toml {
  private Toml() {}

  /**
   * Reads a file, which may be missing.
   *
   * @throws ManifestException if it is malformed
   */
  public static Value read(RepositoryFolder folder, String path) {
    return ManifestText.of(folder, path)
        .map(text -> parse(folder.shown(path), text))
        .orElse(Value.MISSING);
  }

  /**
   * Reads a text.
   *
   * @throws ManifestException if it is malformed
   */
  public static Value parse(String file, String text) {
    TomlParseResult result = org.tomlj.Toml.parse(text);
    if (result.hasErrors()) {
      TomlParseError first = result.errors().get(0);
      throw new ManifestException(
          file, first.position().line(), "not valid TOML: " + first.getMessage());
    }
    return value(result, file, 1, "");
  }

  private static Value value(Object source, String file, int line, String key) {
    Object content = source;
    if (source instanceof TomlTable table) {
      Map<String, Value> entries = new LinkedHashMap<>();
      for (Map.Entry<String, Object> entry : table.entrySet()) {
        TomlPosition place = table.inputPositionOf(List.of(entry.getKey()));
        String inner = Value.child(key, entry.getKey());
        entries.put(
            entry.getKey(),
            value(entry.getValue(), file, place == null ? line : place.line(), inner));
      }
      content = entries;
    } else if (source instanceof TomlArray array) {
      content =
          IntStream.range(0, array.size())
              .mapToObj(
                  i ->
                      value(
                          array.get(i), file, array.inputPositionOf(i).line(), key + "[" + i + "]"))
              .toList();
    }
    return new Value(file, line, key, content);
  }
}
