package dev.plaindoc.core.diff;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.jr.ob.JSON;
import dev.plaindoc.api.model.Modifier;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceTopic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of a {@code model.json}, of this release or an earlier one. */
final class ModelReader {
  private static final String FORMAT_VERSION = "1";

  /** These take most of a model, and say nothing of its API. */
  private static final Set<String> SKIPPED =
      Set.of("body", "summary", "childTopics", "members", "uses", "menu", "modules");

  private static final TokenFilter WANTED =
      new TokenFilter() {
        @Override
        public @Nullable TokenFilter includeProperty(String name) {
          return SKIPPED.contains(name) ? null : this;
        }

        @Override
        public boolean includeEmptyArray(boolean contentsFiltered) {
          return true;
        }

        @Override
        public boolean includeEmptyObject(boolean contentsFiltered) {
          return true;
        }
      };

  private final CompiledLanguages syntaxes;
  private final Map<List<String>, List<String>> symbolsByPlace = new HashMap<>();
  private final List<ApiDeclaration> declarations = new ArrayList<>();
  private boolean named;
  private boolean typed;

  private ModelReader(CompiledLanguages syntaxes) {
    this.syntaxes = syntaxes;
  }

  static ApiSnapshot read(String label, Path file, CompiledLanguages syntaxes) throws IOException {
    Object model;
    try (JsonParser json = new JsonFactory().createParser(Files.newInputStream(file))) {
      model =
          JSON.std.anyFrom(
              new FilteringParserDelegate(
                  json, WANTED, TokenFilter.Inclusion.INCLUDE_ALL_AND_PATH, true));
    }
    if (!text(model, "formatVersion").equals(FORMAT_VERSION)
        || !(field(model, "files") instanceof List)) {
      throw new IOException("it is no model.json of format " + FORMAT_VERSION);
    }
    ModelReader reader = new ModelReader(syntaxes);
    List<?> files = list(field(model, "files"));
    files.forEach(reader::index);
    files.forEach(reader::add);
    boolean complete =
        reader.declarations.stream()
            .anyMatch(each -> !each.isVisible() && each.publicNames().isEmpty());
    return new ApiSnapshot(
        label, reader.declarations, reader.named, complete, reader.typed, List.of(), null);
  }

  private void index(Object file) {
    for (Object topic : list(field(file, "topics"))) {
      symbolsByPlace.put(
          List.of(text(file, "address"), text(topic, "anchor")), texts(field(topic, "symbol")));
    }
  }

  private void add(Object file) {
    CompiledLanguage syntax = syntaxes.named(text(file, "language"));
    for (Object topic : list(field(file, "topics"))) {
      TopicType type = syntaxes.type(text(topic, "type"));
      List<String> symbol = texts(field(topic, "symbol"));
      named |= field(topic, "publicNames") instanceof List;
      if (text(topic, "declared").equals("true")
          && ApiDeclaration.isDeclaration(type)
          && !symbol.isEmpty()) {
        String line = text(topic, "line");
        SourceTopic shape =
            ApiDeclaration.shape(
                syntax,
                type,
                text(topic, "title"),
                symbol,
                line.matches("\\d{1,9}") ? Integer.parseInt(line) : 0,
                constants(Visibility.values(), List.of(text(topic, "visibility"))).stream()
                    .findFirst()
                    .orElse(null),
                constants(Modifier.values(), texts(field(topic, "modifiers"))),
                texts(field(topic, "labels")),
                texts(field(topic, "parents")),
                text(field(topic, "prototype"), "text"));
        List<List<String>> names =
            list(field(topic, "publicNames")).stream()
                .map(ModelReader::texts)
                .filter(name -> !name.isEmpty())
                .toList();
        Object signature = field(topic, "signature");
        Map<String, List<String>> targets = new HashMap<>(4);
        typed |= signature instanceof Map;
        addTargets(signature, targets);
        declarations.add(
            new ApiDeclaration(
                shape,
                text(topic, "id"),
                text(file, "path"),
                names,
                parents(topic),
                targets,
                false));
      }
    }
  }

  private static void addTargets(Object node, Map<String, List<String>> targets) {
    if (node instanceof Map<?, ?> fields) {
      if (!list(field(node, "target")).isEmpty()) {
        targets.put(text(node, "name"), texts(field(node, "target")));
      }
      fields.values().forEach(inner -> addTargets(inner, targets));
    }
    list(node).forEach(inner -> addTargets(inner, targets));
  }

  private List<ApiDeclaration.Parent> parents(Object topic) {
    List<?> places = list(field(topic, "parentTopics"));
    List<ApiDeclaration.Parent> parents = new ArrayList<>(0);
    for (String written : texts(field(topic, "parents"))) {
      Object place = parents.size() < places.size() ? places.get(parents.size()) : "";
      List<String> key = List.of(text(place, "address"), text(place, "anchor"));
      parents.add(new ApiDeclaration.Parent(written, symbolsByPlace.getOrDefault(key, List.of())));
    }
    return parents;
  }

  private static <T extends Enum<T>> Set<T> constants(T[] all, List<String> words) {
    return Stream.of(all)
        .filter(each -> words.contains(each.name().toLowerCase(Locale.ROOT)))
        .collect(Collectors.toSet());
  }

  private static Object field(Object object, String name) {
    Object value = object instanceof Map<?, ?> fields ? fields.get(name) : null;
    return value == null ? "" : value;
  }

  private static String text(Object object, String name) {
    return field(object, name).toString();
  }

  private static List<?> list(Object value) {
    return value instanceof List<?> items ? items : List.of();
  }

  private static List<String> texts(Object value) {
    return list(value).stream().map(Object::toString).toList();
  }
}
