package dev.plaindoc.text.live;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A value in an answer of the wiki. What is missing reads as empty, so paths need no checks. */
final class JsonValue {
  private static final JsonValue MISSING = new JsonValue("", List.of(), Map.of());

  private final String text;
  private final List<JsonValue> items;
  private final Map<String, JsonValue> fields;

  private JsonValue(String text, List<JsonValue> items, Map<String, JsonValue> fields) {
    this.text = text;
    this.items = items;
    this.fields = fields;
  }

  /** Returns an object, or nothing if the bytes are something else, such as an error page. */
  static Optional<JsonValue> parse(byte[] bytes) {
    try (JsonParser parser = new JsonFactory().createParser(bytes)) {
      return parser.nextToken() == JsonToken.START_OBJECT
          ? Optional.of(read(parser))
          : Optional.empty();
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }

  private static JsonValue read(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, JsonValue> fields = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return new JsonValue("", List.of(), fields);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new JsonValue("", items, Map.of());
    }
    return new JsonValue(parser.getText(), List.of(), Map.of());
  }

  JsonValue get(String... path) {
    JsonValue value = this;
    for (String name : path) {
      value = value.fields.getOrDefault(name, MISSING);
    }
    return value;
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  String text(String... path) {
    return get(path).text;
  }

  long number(String... path) {
    String digits = text(path);
    return digits.matches("-?\\d{1,18}") ? Long.parseLong(digits) : 0;
  }

  boolean isTrue(String... path) {
    return text(path).equals("true");
  }

  List<JsonValue> items(String... path) {
    return get(path).items;
  }

  Set<String> names() {
    return fields.keySet();
  }
}
