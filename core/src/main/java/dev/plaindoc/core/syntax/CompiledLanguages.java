package dev.plaindoc.core.syntax;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.config.Configuration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The topic types and languages of one project. Thread-safe. */
public final class CompiledLanguages {
  private static final Language UNKNOWN =
      Language.builder("").lexicon(lexicon -> lexicon.quotes()).build();

  private final Configuration configuration;
  private final Map<String, CompiledLanguage> ready = new ConcurrentHashMap<>();
  private final Map<String, TopicType> types = new ConcurrentHashMap<>();

  /** Wraps a configuration. */
  public CompiledLanguages(Configuration configuration) {
    this.configuration = configuration;
  }

  /** Returns the configuration. */
  public Configuration configuration() {
    return configuration;
  }

  /** Returns a language, ready for use. */
  public CompiledLanguage of(Language language) {
    CompiledLanguage syntax = ready.get(language.name());
    if (syntax != null) {
      return syntax;
    }
    CompiledLanguage made =
        new CompiledLanguage(language, configuration.languages(), configuration.dialects());
    return requireNonNullElse(ready.putIfAbsent(language.name(), made), made);
  }

  /** Returns the language with a name, alias or extension; else one with no rules. */
  public CompiledLanguage named(String name) {
    CompiledLanguage syntax = ready.get(name);
    return syntax != null
        ? syntax
        : of(requireNonNullElse(configuration.languages().named(name), UNKNOWN));
  }

  /** Returns the topic type with a name. One that is not configured has the default properties. */
  public TopicType type(String name) {
    TopicType type = types.get(name);
    if (type == null) {
      type = configuration.topicTypes().named(name);
      type = type != null ? type : TopicType.builder(name).build();
      types.put(name, type);
    }
    return type;
  }
}
