package dev.plaindoc.languages.manifest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON files. */
public final class Json {
  private Json() {}

  /**
   * Reads a file, which may be missing.
   *
   * @throws ManifestException if it is malformed
   */
  public static Value read(RepositoryFolder folder, String path) {
    return ManifestText.of(folder, path)
        .map(text -> parse(folder.shown(path), text, false))
        .orElse(Value.MISSING);
  }

  /**
   * Reads a text.
   *
   * @param relaxed whether comments and final commas are allowed, as in {@code tsconfig.json}
   * @throws ManifestException if it is malformed
   */
  public static Value parse(String file, String text, boolean relaxed) {
    JsonFactory factory =
        JsonFactory.builder()
            .configure(JsonReadFeature.ALLOW_JAVA_COMMENTS, relaxed)
            .configure(JsonReadFeature.ALLOW_TRAILING_COMMA, relaxed)
            .build();
    try (JsonParser json = factory.createParser(text)) {
      if (json.nextToken() == null) {
        if (relaxed) {
          return Value.MISSING;
        }
        throw new JsonParseException(json, "it is empty");
      }
      Value value = value(json, file, "");
      if (json.nextToken() != null) {
        throw new JsonParseException(json, "text follows the closing bracket");
      }
      return value;
    } catch (JsonProcessingException malformed) {
      JsonLocation place = malformed.getLocation();
      String cause =
          malformed
              .getOriginalMessage()
              .replaceFirst("(?s) \\((?:start marker|for |not recog).*|\n.*", "");
      throw new ManifestException(
          file, place == null ? 1 : place.getLineNr(), "not valid JSON: " + cause);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static Value value(JsonParser json, String file, String key) throws IOException {
    int line = json.currentTokenLocation().getLineNr();
    Object content =
        switch (json.currentToken()) {
          case START_OBJECT -> {
            Map<String, Value> entries = new LinkedHashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
              json.nextToken();
              entries.put(name, value(json, file, Value.child(key, name)));
            }
            yield entries;
          }
          case START_ARRAY -> {
            List<Value> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
              items.add(value(json, file, key + "[" + items.size() + "]"));
            }
            yield items;
          }
          case VALUE_STRING -> json.getText();
          case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
          case VALUE_NULL -> Value.NULL;
          default -> json.getNumberValue();
        };
    return new Value(file, line, key, content);
  }
}
