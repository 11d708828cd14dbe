package dev.plaindoc.core.config;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The mutable table of topic types while the config files are applied. A later definition of a
 * keyword replaces an earlier one.
 */
final class TopicTypeTable {
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final Map<String, Map<String, KeywordMeaning>> meanings = new LinkedHashMap<>();

  /** A type that is still open to change. Its keywords are kept in the table. */
  static final class Draft {
    final String name;
    TopicType.Builder builder;
    private final List<String> singulars = new ArrayList<>();
    private final List<String> plurals = new ArrayList<>();

    Draft(String name) {
      this.name = name;
      builder = TopicType.builder(name);
    }
  }

  private record KeywordMeaning(Draft draft, boolean plural, boolean ignored) {}

  static TopicTypes load(Project project, List<Diagnostic> problems) {
    TopicTypeTable table = new TopicTypeTable();
    TopicsReader.read(new ConfigFile("built-in Topics.txt", builtIn(), problems, true), table);
    if (project.projectFolder().isPresent()) {
      Path folder = project.projectFolder().get();
      TopicsReader.read(ConfigFile.read(folder, ConfigFile.TOPICS, problems), table);
      TopicsReader.read(ConfigFile.read(folder, ConfigFile.COMMENTS, problems), table);
    }
    for (Map.Entry<String, Consumer<TopicType.Builder>> change : project.topicTypeChanges()) {
      table.change(change.getKey(), change.getValue());
    }
    for (String keyword : project.ignoredKeywords()) {
      table.ignore(ConfigText.fold(keyword));
    }
    return table.finish();
  }

  private static String builtIn() {
    try (InputStream stream = TopicTypeTable.class.getResourceAsStream("Topics.txt")) {
      return TextFile.of(requireNonNull(stream).readAllBytes()).text();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the type with this name or plural. */
  @Nullable Draft find(String name) {
    String folded = ConfigText.fold(name);
    Draft named = drafts.get(folded);
    if (named != null) {
      return named;
    }
    for (Draft draft : drafts.values()) {
      if (folded.equals(ConfigText.fold(draft.builder.build().pluralName()))) {
        return draft;
      }
    }
    return folded.equals("information") ? drafts.get("generic") : null;
  }

  /**
   * Starts a type. One that an earlier layer defined starts afresh, but keeps its keywords and
   * role.
   */
  Draft define(String name) {
    Draft draft = drafts.get(ConfigText.fold(name));
    if (draft == null) {
      draft = new Draft(name);
      drafts.put(ConfigText.fold(name), draft);
    } else {
      draft.builder = TopicType.builder(draft.name).role(draft.builder.build().role());
    }
    return draft;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Draft draft : drafts.values()) {
      names.add(draft.name);
    }
    return names;
  }

  /** Adds a keyword for one language or, given an empty name, for all. */
  void addKeyword(Draft draft, String language, String word, boolean plural) {
    Map<String, KeywordMeaning> byLanguage = meanings.get(word);
    if (byLanguage == null || language.isEmpty()) {
      byLanguage = new LinkedHashMap<>(2);
      meanings.put(word, byLanguage);
    }
    byLanguage.put(language, new KeywordMeaning(draft, plural, false));
  }

  void ignore(String word) {
    for (Map.Entry<String, KeywordMeaning> entry :
        meanings.getOrDefault(word, Map.of()).entrySet()) {
      entry.setValue(new KeywordMeaning(entry.getValue().draft(), entry.getValue().plural(), true));
    }
  }

  private void change(String name, Consumer<TopicType.Builder> change) {
    Draft found = find(name);
    Draft draft = found != null ? found : define(name);
    change.accept(draft.builder);
    TopicType changed = draft.builder.build();
    for (String word : changed.keywords()) {
      addKeyword(draft, "", word, false);
    }
    for (String word : changed.pluralKeywords()) {
      addKeyword(draft, "", word, true);
    }
    draft.builder = withoutKeywords(changed);
  }

  private static TopicType.Builder withoutKeywords(TopicType type) {
    TopicType.Builder copy =
        TopicType.builder(type.name())
            .id(type.id())
            .displayName(type.displayName())
            .pluralName(type.pluralName())
            .scope(type.scope())
            .groupsWith(type.groupsWith().toArray(new String[0]));
    if (copy.build().role() != type.role()) {
      copy.role(type.role());
    }
    for (TopicType.Flag flag : TopicType.Flag.values()) {
      copy.flag(flag, type.has(flag));
    }
    return copy;
  }

  private TopicTypes finish() {
    for (Map.Entry<String, Map<String, KeywordMeaning>> word : meanings.entrySet()) {
      KeywordMeaning meaning = word.getValue().get("");
      if (meaning != null && !meaning.ignored()) {
        (meaning.plural() ? meaning.draft().plurals : meaning.draft().singulars).add(word.getKey());
      }
    }
    Map<Draft, TopicType> types = new LinkedHashMap<>();
    for (Draft draft : drafts.values()) {
      types.put(draft, finish(draft));
    }
    Map<String, Map<String, Keyword>> keywords = new LinkedHashMap<>();
    for (Map.Entry<String, Map<String, KeywordMeaning>> word : meanings.entrySet()) {
      Map<String, Keyword> byLanguage = new LinkedHashMap<>(2);
      for (Map.Entry<String, KeywordMeaning> entry : word.getValue().entrySet()) {
        KeywordMeaning meaning = entry.getValue();
        TopicType type = requireNonNull(types.get(meaning.draft()));
        byLanguage.put(entry.getKey(), new Keyword(type, meaning.plural(), meaning.ignored()));
      }
      keywords.put(word.getKey(), byLanguage);
    }
    return new TopicTypes(new ArrayList<>(types.values()), keywords);
  }

  private TopicType finish(Draft draft) {
    List<String> partners = new ArrayList<>();
    for (String name : draft.builder.build().groupsWith()) {
      Draft partner = find(name);
      if (partner != null) {
        partners.add(partner.name);
      }
    }
    int singulars = draft.singulars.size();
    for (int i = 0; singulars > 0 && i < Math.max(singulars, draft.plurals.size()); i++) {
      String singular = draft.singulars.get(Math.min(i, singulars - 1));
      if (i < draft.plurals.size()) {
        draft.builder.keyword(singular, draft.plurals.get(i));
      } else {
        draft.builder.keyword(singular);
      }
    }
    return draft.builder.groupsWith(partners.toArray(new String[0])).build();
  }
}
