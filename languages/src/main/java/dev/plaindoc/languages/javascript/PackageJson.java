package dev.plaindoc.languages.javascript;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a {@code package.json}. A malformed file has none. Immutable. */
final class PackageJson {
  /** In the order in which they are likely to lead to the sources. */
  private static final List<String> ENTRY_FIELDS =
      List.of("source", "module", "main", "types", "typings");

  private final Map<?, ?> fields;
  private final Map<String, List<String>> entries = new LinkedHashMap<>();

  PackageJson(String text) {
    Object value;
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      value = read(json);
    } catch (IOException malformed) {
      value = "";
    }
    fields = value instanceof Map<?, ?> map ? map : Map.of();
    Object exports = fields.get("exports");
    if (exports instanceof Map<?, ?> map
        && map.keySet().stream().anyMatch(key -> key.toString().startsWith("."))) {
      map.forEach((subpath, target) -> entries.put(subpath.toString(), strings(target)));
    } else {
      entries.put(".", strings(exports));
    }
    if (entries.containsKey(".")) {
      List<String> targets = new ArrayList<>(strings(fields.get("source")));
      targets.addAll(entries.get("."));
      ENTRY_FIELDS.forEach(field -> targets.addAll(strings(fields.get(field))));
      entries.put(".", targets);
    }
  }

  /** Returns a map, a list, a string, or false for any other value. */
  private static Object read(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> object = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        object.put(name, read(json));
      }
      return object;
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> array = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        array.add(read(json));
      }
      return array;
    }
    return json.currentToken() == JsonToken.VALUE_STRING
        ? json.getText()
        : json.currentToken() == JsonToken.VALUE_TRUE;
  }

  /** Returns the strings in a value, however deep they lie in conditions and lists. */
  private static List<String> strings(@Nullable Object value) {
    Collection<?> inner =
        value instanceof Map<?, ?> map
            ? map.values()
            : value instanceof List<?> list ? list : List.of();
    return value instanceof String text
        ? List.of(text)
        : inner.stream().flatMap(each -> strings(each).stream()).toList();
  }

  /** Returns a field that is a string, or an empty one. */
  String text(String field) {
    return fields.get(field) instanceof String text ? text : "";
  }

  boolean isPrivate() {
    return Objects.equals(fields.get("private"), true);
  }

  /** Returns the files that each subpath may stand for, such as {@code ./testing}. */
  Map<String, List<String>> entries() {
    return entries;
  }

  /** Returns whether the package names another as something it needs. */
  boolean dependsOn(String name) {
    return Stream.of("dependencies", "devDependencies", "peerDependencies", "optionalDependencies")
        .anyMatch(field -> fields.get(field) instanceof Map<?, ?> map && map.containsKey(name));
  }
}
