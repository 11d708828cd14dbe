package dev.plaindoc.core.config;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.core.comment.dialect.Dialects;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The mutable table of languages while the config files are applied. The last language to claim an
 * extension gets it.
 */
final class LanguageTable {
  private final Map<String, Draft> drafts = new LinkedHashMap<>();
  private final List<Map.Entry<String, Draft>> claims = new ArrayList<>();
  private final Set<String> ignoredExtensions = new TreeSet<>();

  final Dialects dialects;

  LanguageTable(Dialects dialects) {
    this.dialects = dialects;
  }

  /** A language that is still open to change. */
  static final class Draft {
    Language.Builder builder;
    @Nullable LanguageModule module;
    boolean parsedByNaturalDocs;

    Draft(String name) {
      builder = Language.builder(name);
    }
  }

  @Nullable Draft find(String name) {
    String folded = ConfigText.fold(name);
    Draft named = drafts.get(folded);
    if (named != null) {
      return named;
    }
    for (Draft draft : drafts.values()) {
      for (String alias : draft.builder.build().aliases()) {
        if (alias.equalsIgnoreCase(folded)) {
          return draft;
        }
      }
    }
    return null;
  }

  /** Returns the language of exactly this name, which is started if it is new. */
  Draft open(String name) {
    Draft draft = drafts.get(ConfigText.fold(name));
    if (draft == null) {
      draft = new Draft(name);
      drafts.put(ConfigText.fold(name), draft);
    }
    return draft;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Draft draft : drafts.values()) {
      names.add(draft.builder.build().name());
    }
    return names;
  }

  void claim(Draft draft, String extension) {
    claims.add(Map.entry(bare(extension), draft));
  }

  void ignore(String extension) {
    ignoredExtensions.add(bare(extension));
  }

  /** Returns an extension in lower case, without the {@code .} or {@code *.} that people add. */
  static String bare(String extension) {
    int start = extension.startsWith("*.") ? 2 : extension.startsWith(".") ? 1 : 0;
    return extension.substring(start).toLowerCase(Locale.ROOT);
  }

  /** Lets a module define its language. If it throws, nothing has changed. */
  void define(LanguageModule module) {
    String name = module.name();
    Draft known = drafts.get(ConfigText.fold(name));
    Language.Builder changed =
        known == null ? Language.builder(name) : known.builder.build().toBuilder();
    module.define(changed);
    Draft draft = open(name);
    draft.module = module;
    replace(draft, changed);
  }

  void change(String name, Consumer<Language.Builder> change) {
    Draft draft = open(name);
    Language.Builder changed = draft.builder.build().toBuilder();
    change.accept(changed);
    replace(draft, changed);
  }

  private void replace(Draft draft, Language.Builder changed) {
    List<String> before = draft.builder.build().extensions();
    draft.builder = changed;
    for (String extension : changed.build().extensions()) {
      if (!before.contains(extension)) {
        claim(draft, extension);
      }
    }
  }

  Languages finish() {
    Map<Draft, Language> languages = new LinkedHashMap<>();
    Map<String, LanguageModule> modules = new HashMap<>();
    Set<String> parsed = new TreeSet<>();
    for (Draft draft : drafts.values()) {
      Language language = draft.builder.build();
      languages.put(draft, language);
      if (draft.parsedByNaturalDocs) {
        parsed.add(language.name());
      }
      if (draft.module != null) {
        modules.put(language.name(), draft.module);
      }
    }
    Map<String, Language> byExtension = new LinkedHashMap<>();
    for (Map.Entry<String, Draft> claim : claims) {
      Language language = languages.get(claim.getValue());
      for (String extension : language == null ? List.<String>of() : language.extensions()) {
        if (bare(extension).equals(claim.getKey())) {
          byExtension.put(claim.getKey(), language);
        }
      }
    }
    return new Languages(
        new ArrayList<>(languages.values()), byExtension, ignoredExtensions, modules, parsed);
  }
}
