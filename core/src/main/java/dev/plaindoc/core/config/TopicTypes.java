package dev.plaindoc.core.config;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.project.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The topic types of a project and their keywords. Immutable. */
public final class TopicTypes {
  /** The built-in types that Natural Docs 1 lacks, with the type that has their keywords there. */
  static final Map<String, String> NEWER_TYPES =
      Map.of("Struct", "Class", "Package", "Class", "Module", "Class", "Operator", "Function");

  private final List<TopicType> all;
  private final Map<String, TopicType> byName = new HashMap<>();
  private final Map<String, Map<String, Keyword>> keywords;

  /** Takes the meanings of each word by the language's name in lower case, or "" for all. */
  TopicTypes(List<TopicType> all, Map<String, Map<String, Keyword>> keywords) {
    this.all = List.copyOf(all);
    this.keywords = keywords;
    for (TopicType type : all) {
      byName.put(type.name(), type);
      byName.put(ConfigText.fold(type.name()), type);
    }
    for (TopicType type : all) {
      byName.putIfAbsent(ConfigText.fold(type.pluralName()), type);
      byName.putIfAbsent(ConfigText.fold(type.displayName()), type);
      byName.putIfAbsent(ConfigText.fold(type.id()), type);
      if (type.name().equals("Generic")) {
        byName.putIfAbsent("information", type);
      }
    }
  }

  /**
   * Reads the types alone.
   *
   * @throws dev.plaindoc.api.ConfigException with every error in the files
   */
  public static TopicTypes load(Project project) {
    List<Diagnostic> problems = new ArrayList<>();
    TopicTypes types = TopicTypeTable.load(project, problems);
    ConfigFile.failOnErrors(problems);
    return types;
  }

  /** Returns the types that a project's files define, whatever their errors. */
  public static TopicTypes skim(Project project) {
    return TopicTypeTable.load(project, new ArrayList<>());
  }

  /** Returns whether a built-in type of this name came after Natural Docs 1. */
  public static boolean isNewer(String typeName) {
    return NEWER_TYPES.containsKey(typeName);
  }

  /** Returns what a word means in the comments of a language, if it is a keyword. */
  public @Nullable Keyword keyword(String lowerCaseWord, String languageName) {
    Map<String, Keyword> meanings = keywords.get(lowerCaseWord);
    if (meanings == null) {
      return null;
    }
    Keyword general = meanings.get("");
    if (general != null && meanings.size() == 1) {
      return general;
    }
    return meanings.getOrDefault(ConfigText.fold(languageName), general);
  }

  /** Returns the type with this name, plural or display name, in any letter case. */
  public @Nullable TopicType named(String name) {
    TopicType exact = byName.get(name);
    return exact != null ? exact : byName.get(ConfigText.fold(name));
  }

  /** Returns the types in the order of their definitions. */
  public List<TopicType> all() {
    return all;
  }

  /** Returns a message for a name that is no type's. */
  public String unknown(String name) {
    List<String> names = new ArrayList<>();
    for (TopicType type : all) {
      names.add(type.name());
    }
    return ConfigText.unknown("topic type", name, names);
  }

  void describe(StringBuilder text) {
    for (TopicType type : all) {
      text.append(List.of(type.name(), type.id(), type.displayName(), type.pluralName()));
      text.append(type.scope()).append(type.role()).append(type.groupsWith());
      for (TopicType.Flag flag : TopicType.Flag.values()) {
        text.append(type.has(flag) ? '+' : '-');
      }
    }
    for (Map.Entry<String, Map<String, Keyword>> word : keywords.entrySet()) {
      text.append('\n').append(word.getKey());
      for (Map.Entry<String, Keyword> meaning : word.getValue().entrySet()) {
        Keyword keyword = meaning.getValue();
        text.append(':').append(meaning.getKey()).append(':').append(keyword.type().name());
        text.append(keyword.plural() ? '+' : '-').append(keyword.ignored() ? '+' : '-');
      }
    }
  }
}
