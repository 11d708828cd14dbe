package dev.plaindoc.text.live;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value in an answer of the wiki. What is missing reads as empty, so paths need no checks. */
record JsonValue(@Nullable Object content) {
  /** Returns an object, or nothing if the bytes are something else, such as an error page. */
  static Optional<JsonValue> parse(byte[] bytes) {
    try {
      return Optional.ofNullable(JSON.std.mapFrom(bytes)).map(JsonValue::new);
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }

  private Map<?, ?> fields() {
    return content instanceof Map<?, ?> fields ? fields : Map.of();
  }

  JsonValue get(String... path) {
    JsonValue value = this;
    for (String name : path) {
      value = new JsonValue(value.fields().get(name));
    }
    return value;
  }

  boolean has(String name) {
    return fields().containsKey(name);
  }

  String text(String... path) {
    Object value = get(path).content;
    return value == null || value instanceof Map || value instanceof List ? "" : value.toString();
  }

  long number(String... path) {
    String digits = text(path);
    return digits.matches("-?\\d{1,18}") ? Long.parseLong(digits) : 0;
  }

  boolean isTrue(String... path) {
    return text(path).equals("true");
  }

  List<JsonValue> items(String... path) {
    return get(path).content instanceof List<?> items
        ? items.stream().map(JsonValue::new).toList()
        : List.of();
  }

  List<String> names() {
    return fields().keySet().stream().map(Object::toString).toList();
  }
}
