package dev.plaindoc.languages.php;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.plaindoc.api.language.Manifest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a {@code composer.json}. The paths that it autoloads are the library's sources. */
final class ComposerManifest {
  static final String FILE = "composer.json";

  private static final Pattern AUTOLOADED =
      Pattern.compile("/autoload/(?:psr-[04]|classmap|files)/.*");

  private ComposerManifest() {}

  static Manifest read(String text) {
    Map<String, String> fields = new HashMap<>();
    Map<String, List<String>> sources = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        String place =
            token == JsonToken.VALUE_STRING
                ? json.getParsingContext().pathAsPointer().toString()
                : "";
        if (AUTOLOADED.matcher(place).matches()) {
          add(json.getText().replaceFirst("^\\./", ""), sources);
        } else if (!place.isEmpty()) {
          fields.put(place, json.getText());
        }
      }
    } catch (IOException malformed) {
      // What stands before the fault still counts, and the usual folder stands in for the rest.
      add("src", sources);
    }
    if (sources.isEmpty()) {
      add("src", sources);
    }
    Manifest.Builder manifest =
        Manifest.builder(fields.getOrDefault("/name", ""))
            .version(fields.getOrDefault("/version", ""));
    sources.forEach(manifest::sources);
    // A package that is loaded from its root has these beside its classes.
    return (sources.containsKey("")
            ? manifest.excludedPatterns("/vendor", "/Tests", "/tests")
            : manifest)
        .build();
  }

  private static void add(String path, Map<String, List<String>> sources) {
    boolean file = path.endsWith(".php") || path.endsWith(".inc");
    String folder =
        file
            ? path.substring(0, Math.max(0, path.lastIndexOf('/')))
            : path.replaceFirst("/$|^\\.$", "");
    sources
        .computeIfAbsent(folder, key -> new ArrayList<>())
        .add(file ? "/" + path.substring(path.lastIndexOf('/') + 1) : "*.php");
  }
}
