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
final class Json {
  private static final Json MISSING = new Json("", List.of(), Map.of());

  private final String text;
  private final List<Json> items;
  private final Map<String, Json> fields;

  private Json(String text, List<Json> items, Map<String, Json> fields) {
    this.text = text;
    this.items = items;
    this.fields = fields;
  }

  /** Returns an object, or nothing if the bytes are something else, such as an error page. */
  static Optional<Json> parse(byte[] bytes) {
    try (JsonParser parser = new JsonFactory().createParser(bytes)) {
      return parser.nextToken() == JsonToken.START_OBJECT
          ? Optional.of(read(parser))
          : Optional.empty();
    } catch (IOException malformed) {
      return Optional.empty();
    }
  }

  private static Json read(JsonParser parser) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Json> fields = new LinkedHashMap<>();
      for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(name, read(parser));
      }
      return new Json("", List.of(), fields);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Json> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new Json("", items, Map.of());
    }
    return new Json(parser.getText(), List.of(), Map.of());
  }

  Json get(String... path) {
    Json value = this;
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

  List<Json> items(String... path) {
    return get(path).items;
  }

  Set<String> names() {
    return fields.keySet();
  }
}
