package dev.plaindoc.core.engine;

import com.google.common.collect.ImmutableList;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.TopicTransformer;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.discover.LanguageImporter;
import dev.plaindoc.core.work.ErrorMessages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plugins of an engine, sorted by name. Immutable. */
final class Extensions {
  /**
   * The number of failures after which the service loader is taken to be stuck on a broken entry.
   */
  private static final int MOST_FAILURES = 50;

  private final ClassLoader classLoader;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<LanguageModule> languages;
  private final List<OutputBuilder> builders;
  private final List<CommentDialect> dialects;
  private final List<GuideFormat> guideFormats;
  private final List<ProjectImporter> importers;
  private final List<TopicTransformer> transformers;

  Extensions(
      ClassLoader classLoader,
      List<LanguageModule> languages,
      List<OutputBuilder> builders,
      List<TopicTransformer> transformers) {
    this.classLoader = classLoader;
    this.transformers = discover(TopicTransformer.class, TopicTransformer::name, transformers);
    this.languages = discover(LanguageModule.class, LanguageModule::name, languages);
    this.builders = discover(OutputBuilder.class, OutputBuilder::format, builders);
    this.dialects = discover(CommentDialect.class, CommentDialect::name, List.of());
    this.guideFormats = discover(GuideFormat.class, GuideFormat::name, List.of());
    this.importers =
        Stream.concat(
                discover(ProjectImporter.class, ProjectImporter::name, List.of()).stream(),
                this.languages.stream().map(LanguageImporter::new))
            .toList();
  }

  private <T> List<T> discover(Class<T> type, Function<T, String> naming, List<T> given) {
    Map<String, T> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Iterator<T> providers = ServiceLoader.load(type, classLoader).iterator();
    for (int failures = 0; failures < MOST_FAILURES; ) {
      T provider = null;
      try {
        if (!providers.hasNext()) {
          break;
        }
        provider = providers.next();
        byName.merge(naming.apply(provider), provider, (one, other) -> choose(one, other, naming));
      } catch (ServiceConfigurationError | RuntimeException | LinkageError failure) {
        failures++;
        warnOfBroken(provider, failure);
      }
    }
    given.forEach(instance -> byName.put(naming.apply(instance), instance));
    return List.copyOf(byName.values());
  }

  /**
   * Chooses between two providers of one name. A plugin replaces a built-in; between two plugins
   * the class name decides, so that the choice is reproducible.
   */
  private <T> T choose(T one, T other, Function<T, String> naming) {
    if (isBuiltIn(one) != isBuiltIn(other)) {
      return isBuiltIn(one) ? other : one;
    }
    boolean first = one.getClass().getName().compareTo(other.getClass().getName()) <= 0;
    T kept = first ? one : other;
    String left = (first ? other : one).getClass().getName();
    warn(
        left + " is left out: " + kept.getClass().getName() + " also offers " + naming.apply(kept));
    return kept;
  }

  private static boolean isBuiltIn(Object provider) {
    String name = provider.getClass().getName();
    return name.startsWith("dev.plaindoc.") && !name.startsWith("dev.plaindoc.example");
  }

  private void warnOfBroken(@Nullable Object provider, Throwable failure) {
    String name = provider == null ? "a plugin" : "the plugin " + provider.getClass().getName();
    Throwable cause = failure.getCause();
    String reason =
        failure instanceof ServiceConfigurationError
            ? failure.getMessage() + (cause == null ? "" : " (" + ErrorMessages.of(cause) + ")")
            : ErrorMessages.of(failure);
    String hint = failure instanceof LinkageError ? "; it may be built for another version" : "";
    warn(name + " is left out: " + reason + hint);
  }

  private void warn(String message) {
    warnings.add(Diagnostic.warning("plugin", "", 0, message));
  }

  ClassLoader classLoader() {
    return classLoader;
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  List<LanguageModule> languages() {
    return languages;
  }

  Dialects dialects() {
    return new Dialects(dialects, guideFormats);
  }

  /** Returns the providers whose code decides what parsing gives. */
  List<Object> readers() {
    return ImmutableList.builder()
        .addAll(languages)
        .addAll(dialects)
        .addAll(guideFormats)
        .addAll(transformers)
        .build();
  }

  List<TopicTransformer> transformers() {
    return transformers;
  }

  List<ProjectImporter> importers() {
    return importers;
  }

  List<OutputBuilder> builders() {
    return builders;
  }

  List<String> formats() {
    return builders.stream().map(OutputBuilder::format).toList();
  }

  /** Returns what each builder's options mean, by format and name. */
  Map<String, String> options() {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (OutputBuilder builder : builders) {
      builder.options().forEach((name, meaning) -> all.put(builder.format() + "." + name, meaning));
    }
    return Collections.unmodifiableMap(all);
  }

  /** Throws {@link ConfigException} if a project sets an option that its format lacks. */
  void requireOptions(Project project) {
    for (String option : project.options().keySet()) {
      // The builder may be one that is only handed to render, or is not installed here.
      String format = option.substring(0, option.indexOf('.'));
      if (formats().stream().anyMatch(format::equalsIgnoreCase) && !options().containsKey(option)) {
        String message =
            "unknown option '"
                + option
                + "'; the options are "
                + String.join(", ", options().keySet());
        throw new ConfigException(List.of(Diagnostic.error("config", "", 0, message)));
      }
    }
  }

  /** Returns the builder of a format, or throws {@link ConfigException}. */
  OutputBuilder builder(String format) {
    for (OutputBuilder builder : builders) {
      if (builder.format().equalsIgnoreCase(format)) {
        return builder;
      }
    }
    for (OutputBuilder builder : builders) {
      if (builder.aliases().stream().anyMatch(format::equalsIgnoreCase)) {
        return builder;
      }
    }
    String message =
        "unknown format '" + format + "'; the formats are " + String.join(", ", formats());
    throw new ConfigException(List.of(Diagnostic.error("unknown-format", "", 0, message)));
  }
}
