package dev.plaindoc.core.config;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The languages of a project, and which files belong to them. Immutable. */
public final class Languages {
  /** The entry whose extensions mark files that name their language in the first line. */
  private static final String SHEBANG_SCRIPT = "Shebang Script";

  private final List<Language> all;
  private final Map<String, Language> byExtension;
  private final Set<String> ignoredExtensions;
  private final Map<String, LanguageModule> modules;
  private final Set<String> parsedByNaturalDocs;
  private final Map<String, Language> byFileName = new HashMap<>();
  private final Map<String, Language> byName = new HashMap<>();

  Languages(
      List<Language> all,
      Map<String, Language> byExtension,
      Set<String> ignoredExtensions,
      Map<String, LanguageModule> modules,
      Set<String> parsedByNaturalDocs) {
    this.parsedByNaturalDocs = parsedByNaturalDocs;
    this.all = List.copyOf(all);
    this.byExtension = byExtension;
    this.ignoredExtensions = ignoredExtensions;
    this.modules = modules;
    byName.putAll(byExtension);
    for (Language language : all) {
      for (String alias : language.aliases()) {
        byName.put(ConfigText.fold(alias), language);
      }
      for (String fileName : language.fileNames()) {
        byFileName.put(ConfigText.fold(fileName), language);
      }
    }
    for (Language language : all) {
      byName.put(ConfigText.fold(language.name()), language);
    }
  }

  /** Returns the languages in the order of their definitions. */
  public List<Language> all() {
    return all;
  }

  /** Returns the language that a file's name gives. Of several extensions, the longest counts. */
  public @Nullable Language forFileName(String name) {
    Language language = lookUp(name);
    return language == null || language.name().equals(SHEBANG_SCRIPT) ? null : language;
  }

  /**
   * Like {@link #forFileName}, but also tries the names such as {@code folder/*.ext}, which stand
   * for the files anywhere under a folder of that name.
   */
  public @Nullable Language forPath(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    Language language = forFileName(name);
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    for (String folder :
        language != null || ignoredExtensions.contains(extension)
            ? new String[0]
            : path.toLowerCase(Locale.ROOT).split("/", -1)) {
      language = byFileName.getOrDefault(folder + "/*." + extension, language);
    }
    return language;
  }

  /** Returns whether only the first line can tell a file's language. */
  public boolean needsShebang(String name) {
    Language language = lookUp(name);
    return language == null ? name.indexOf('.') < 0 : language.name().equals(SHEBANG_SCRIPT);
  }

  private @Nullable Language lookUp(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Language language = byFileName.get(lower);
    int dot = lower.indexOf('.');
    if (language != null || dot < 0) {
      return language;
    }
    for (; dot >= 0; dot = lower.indexOf('.', dot + 1)) {
      String extension = lower.substring(dot + 1);
      if (ignoredExtensions.contains(extension)) {
        return null;
      }
      language = byExtension.get(extension);
      if (language != null) {
        return language;
      }
    }
    return byExtension.get("*");
  }

  /** Returns the language that a {@code #!} line names. The last and longest word counts. */
  public @Nullable Language forShebang(String firstLine) {
    if (!firstLine.startsWith("#!")) {
      return null;
    }
    String line = firstLine.toLowerCase(Locale.ROOT);
    Language found = null;
    int longest = 1;
    for (Language language : all) {
      for (String word : language.shebangs()) {
        int at = line.lastIndexOf(word.toLowerCase(Locale.ROOT));
        if (at >= 0 && word.length() >= longest && !isFolder(line, at + word.length())) {
          found = language;
          longest = word.length();
        }
      }
    }
    return found;
  }

  /** In {@code #!/opt/python/bin/perl}, only the last name is the program's. */
  private static boolean isFolder(String line, int from) {
    int slash = line.indexOf('/', from);
    int space = line.indexOf(' ', from);
    return slash >= 0 && (space < 0 || slash < space);
  }

  /** Returns the language with this name, alias or extension, in any letter case. */
  public @Nullable Language named(String nameAliasOrExtension) {
    return byName.get(ConfigText.fold(nameAliasOrExtension));
  }

  /** Returns the code that serves a language, if it has any. */
  public @Nullable LanguageModule module(Language language) {
    return modules.get(language.name());
  }

  /**
   * Returns whether Natural Docs 1 read the language's code, and not just its comments. Then the
   * anchor of a comment with a header includes the scope that the code gives, and a menu that
   * Natural Docs wrote has the pages without comments too.
   */
  public boolean isParsedByNaturalDocs(Language language) {
    return parsedByNaturalDocs.contains(language.name());
  }

  void describe(StringBuilder text) {
    for (Language language : all) {
      LanguageModule module = module(language);
      text.append('\n').append(language).append(module == null ? "" : module.getClass().getName());
    }
    for (Map.Entry<String, Language> extension : byExtension.entrySet()) {
      text.append(' ').append(extension.getKey()).append(':').append(extension.getValue().name());
    }
    text.append(ignoredExtensions).append(parsedByNaturalDocs);
  }
}
