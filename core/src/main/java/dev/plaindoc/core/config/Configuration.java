package dev.plaindoc.core.config;

import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.TopicTransformer;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The topic types and languages of a project, with every layer applied. Immutable. */
public final class Configuration {
  private static final String LANGUAGES_RESOURCE = "META-INF/plaindoc/Languages.txt";

  private final TopicTypes topicTypes;
  private final Languages languages;
  private final Dialects dialects;
  private final boolean library;
  private final boolean fromNaturalDocs;
  private final List<ProjectImporter> importers;
  private final List<TopicTransformer> transformers;
  private final @Nullable ToolConfig tool;
  private final Map<String, List<String>> toolSettings;

  private final List<Path> exampleFolders;
  private final List<Path> includeFolders;
  private final List<Diagnostic> warnings;

  private Configuration(
      boolean library,
      boolean fromNaturalDocs,
      TopicTypes topicTypes,
      Languages languages,
      Dialects dialects,
      List<ProjectImporter> importers,
      List<TopicTransformer> transformers,
      @Nullable ToolConfig tool,
      List<Diagnostic> warnings) {
    this.transformers = transformers;
    this.importers = importers;
    this.tool = tool;
    this.toolSettings = tool == null ? Map.of() : tool.settings();

    this.exampleFolders = tool == null ? List.of() : tool.exampleFolders();
    this.includeFolders = tool == null ? List.of() : tool.includeFolders();
    this.topicTypes = topicTypes;
    this.languages = languages;
    this.dialects = dialects;
    this.library = library;
    this.fromNaturalDocs = fromNaturalDocs;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Applies, in order: the built-in types, the {@code Languages.txt} of each jar, the modules, the
   * files of the project folder, and the project's own changes.
   *
   * @throws dev.plaindoc.api.ConfigException with every error in the project's files
   */
  public static Configuration load(
      Project project, ClassLoader classLoader, List<LanguageModule> modules, Dialects dialects) {
    List<Diagnostic> problems = new ArrayList<>();
    TopicTypes types = TopicTypeTable.load(project, problems);
    LanguageTable table = new LanguageTable(dialects);
    readResources(classLoader, table, types, problems);
    for (LanguageModule module : modules) {
      try {
        table.define(module);
      } catch (RuntimeException | LinkageError failure) {
        String message = "the language " + module.getClass().getName() + " is left out: " + failure;
        problems.add(Diagnostic.warning("plugin", "", 0, message));
      }
    }
    if (project.projectFolder().isPresent()) {
      Path folder = project.projectFolder().get();
      LanguagesReader.read(ConfigFile.read(folder, ConfigFile.LANGUAGES, problems), table, types);
      problems.addAll(ProjectFile.warnings(folder));
    }
    for (Map.Entry<String, Consumer<Language.Builder>> change : project.languageChanges()) {
      table.change(change.getKey(), change.getValue());
    }
    for (String extension : project.ignoredExtensions()) {
      table.ignore(extension);
    }
    ConfigFile.failOnErrors(problems);
    Languages languages = table.finish();
    languages.all().forEach(language -> warnOfUnknownDialects(language, dialects, problems));
    boolean fromNaturalDocs =
        !project.isApiOnly() && project.projectFolder().isPresent() && project.doxyfile().isEmpty();
    return new Configuration(
        project.isApiOnly(),
        fromNaturalDocs,
        types,
        languages,
        dialects,
        List.of(),
        List.of(),
        null,
        problems);
  }

  /** Returns this with more plugins, and with what another tool's config file says. */
  public Configuration with(
      List<ProjectImporter> importers,
      List<TopicTransformer> transformers,
      @Nullable ToolConfig tool) {
    return new Configuration(
        library,
        fromNaturalDocs,
        topicTypes,
        languages,
        dialects,
        importers,
        transformers,
        tool,
        warnings);
  }

  /** Returns the transformers, in the order to run them. */
  public List<TopicTransformer> transformers() {
    return transformers;
  }

  private static void warnOfUnknownDialects(
      Language language, Dialects dialects, List<Diagnostic> problems) {
    String prefix = "the language " + language.name() + ": ";
    List<String> known = dialects.names();
    for (String name : language.dialects()) {
      if (!known.contains(name)) {
        problems.add(
            Diagnostic.warning(
                "plugin", "", 0, prefix + ConfigText.unknown("dialect", name, known)));
      }
    }
    if (language.content().isGuide() && dialects.formatOf(language) == null) {
      problems.add(Diagnostic.warning("plugin", "", 0, prefix + "no guide format reads its files"));
    }
  }

  /** Returns where {@link #load} looks for the project's own definitions. */
  public static List<Path> files(Project project) {
    List<Path> files = new ArrayList<>();
    if (project.projectFolder().isPresent()) {
      for (String name : List.of(ConfigFile.TOPICS, ConfigFile.COMMENTS, ConfigFile.LANGUAGES)) {
        files.add(ConfigFile.locate(project.projectFolder().get(), name));
      }
    }
    return files;
  }

  private static void readResources(
      ClassLoader classLoader, LanguageTable table, TopicTypes types, List<Diagnostic> problems) {
    List<URL> resources = List.of();
    try {
      resources = Collections.list(classLoader.getResources(LANGUAGES_RESOURCE));
    } catch (IOException failure) {
      problems.add(Diagnostic.warning("plugin", LANGUAGES_RESOURCE, 0, ErrorMessages.of(failure)));
    }
    for (URL resource : resources) {
      try (InputStream stream = resource.openStream()) {
        String text = TextFile.of(stream.readAllBytes()).text();
        ConfigFile file = new ConfigFile(resource.toString(), text, problems, false);
        LanguagesReader.read(file, table, types);
      } catch (IOException failure) {
        problems.add(
            Diagnostic.warning("plugin", resource.toString(), 0, ErrorMessages.of(failure)));
      }
    }
  }

  /** Returns the topic types. */
  public TopicTypes topicTypes() {
    return topicTypes;
  }

  /** Returns the languages. */
  public Languages languages() {
    return languages;
  }

  /** Returns whether the site is a library's reference. */
  public boolean isForLibrary() {
    return library;
  }

  /** Returns whether the project is set up as for Natural Docs, so that every header is meant. */
  public boolean isFromNaturalDocs() {
    return fromNaturalDocs;
  }

  /** Returns the dialects and guide formats. */
  public Dialects dialects() {
    return dialects;
  }

  /**
   * Returns the values of a setting in another tool's config file; nothing at all if there is no
   * such file.
   */
  public Optional<List<String>> setting(String name) {
    return tool().map(file -> toolSettings.getOrDefault(name, List.of()));
  }

  /** Returns the importers. */
  public List<ProjectImporter> importers() {
    return importers;
  }

  /** Returns the config file of another tool, if the project names one. */
  public Optional<ToolConfig> tool() {
    return Optional.ofNullable(tool);
  }

  /** Returns whether the project's macros are all that a compiler would define. */
  public boolean isMacroListComplete() {
    return tool != null && tool.isMacroListComplete();
  }

  /** Returns the folders in which comments look for the files that they include. */
  public List<Path> exampleFolders() {
    return exampleFolders;
  }

  /** Returns the folders in which code looks for its includes, besides the inputs. */
  public List<Path> includeFolders() {
    return includeFolders;
  }

  /** Returns the problems that did not stop the loading. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Returns a text that describes all effective types and languages, for use in a cache key. */
  public String fingerprint() {
    StringBuilder text = new StringBuilder(1 << 16);
    topicTypes.describe(text);
    languages.describe(text);
    text.append(fromNaturalDocs);
    transformers.forEach(transformer -> text.append(transformer.name()).append('\n'));
    text.append(tool == null ? "" : List.of(toolSettings, exampleFolders, includeFolders));
    return text.toString();
  }
}
