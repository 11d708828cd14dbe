package dev.plaindoc.api;

import dev.plaindoc.api.diff.ApiVersion;
import dev.plaindoc.api.edit.Editor;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.TopicTransformer;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * The engine. Run the three phases one by one, or all at once with {@link #run}.
 *
 * <pre>{@code
 * Plaindoc plaindoc = Plaindoc.create();
 * Project project = Project.builder().input(Path.of("src")).build();
 * ParsedProject parsed = plaindoc.parse(project);
 * Documentation docs = plaindoc.resolve(parsed);
 * BuildReport report = plaindoc.build(docs, "html", Path.of("site"));
 * }</pre>
 *
 * <p>An engine is immutable and thread-safe, and never prints or exits. A problem with one file is
 * a diagnostic in the result; a project that cannot be run at all throws {@link ConfigException}.
 * To cancel, interrupt the calling thread: the call then throws {@link
 * java.util.concurrent.CancellationException}.
 */
public interface Plaindoc {
  /** Returns an engine with the languages and formats that the context class loader offers. */
  static Plaindoc create() {
    return builder().build();
  }

  /** Starts an engine with other settings. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns the names of the output formats, sorted. */
  List<String> formats();

  /** Returns what each option of the formats means, by its name, such as {@code PDF.paper}. */
  Map<String, String> options();

  /**
   * Returns the project that a folder's {@code Project.txt} describes. Without that file, only the
   * project folder is set. If the path is a file, it is read as a Doxyfile.
   */
  Project load(Path projectFolder);

  /**
   * Returns the library in a repository, as its build files describe it: sources, guides, title,
   * version and links to the sources. It has no outputs yet. Runs nothing, and writes nothing.
   *
   * @throws ConfigException if the folder cannot be read, or the library's manifest is malformed
   */
  Project discover(Path repository);

  /** Turns each source into topics. Writes nothing. */
  ParsedProject parse(Project project);

  /**
   * Links the topics, and works out hierarchy, indexes and menu. Writes nothing.
   *
   * @throws IllegalArgumentException if the argument was not made by {@link #parse}
   */
  Documentation resolve(ParsedProject parsed);

  /**
   * Writes the documentation in a format, into a folder that is created if need be. Files that an
   * earlier build wrote there and this one does not are deleted; no others are. A file that cannot
   * be written is an error in the report.
   *
   * @throws ConfigException if there is no such format
   */
  BuildReport build(Documentation documentation, String format, Path folder);

  /**
   * Builds in memory and returns the content of each file by its path in the output. The builder
   * need not be registered.
   *
   * @throws IOException if the builder fails on any file
   */
  Map<String, byte[]> render(Documentation documentation, OutputBuilder builder) throws IOException;

  /**
   * Renders a topic's prototype and text with no page around them, as for an editor's hover.
   *
   * @param format {@code HTML}, {@code Markdown}, or another whose builder implements {@link
   *     OutputBuilder#fragment}
   * @param links gives the URL for a link to a topic; if it gives none, the link becomes plain text
   * @throws ConfigException if there is no such format, or it has no fragments
   */
  String fragment(
      ResolvedTopic topic, String format, Function<ResolvedTopic, Optional<String>> links);

  /**
   * Renders some blocks, such as the body of a comment alone, with no page around them.
   *
   * @see #fragment(ResolvedTopic, String, Function)
   */
  String fragment(
      Documentation documentation,
      List<Markup> blocks,
      String format,
      Function<ResolvedTopic, Optional<String>> links);

  /** Looks for dead links, wrong parameter names and missing comments. Writes nothing. */
  CheckReport check(Documentation documentation);

  /**
   * Reads the public API of one version of a library, to compare it with another. Leaves no file
   * behind, and does not touch a working tree.
   *
   * @param folder where a relative {@code version} starts, and whose git repository has a revision
   * @param version a folder, in which the library is found as by {@link #discover}; a {@code
   *     model.json}; or else a git revision
   * @throws ConfigException if the version is none of these, or has no declarations
   */
  ApiVersion readApi(Path folder, String version);

  /** Reads the public API of a project's sources as they are now. Writes nothing. */
  ApiVersion readApi(Project project);

  /**
   * Builds several versions of a library, each into a folder of its name within the output's. A
   * declaration that the oldest lacks is labelled with the version that added it. A revision that
   * is there from an earlier run is left as it is.
   *
   * @param folder the library's folder in a git repository
   * @param versions git revisions in any order, and {@code .} for the work tree
   * @param settings gives the project in a version's copy of the folder, as {@link #discover} does
   * @throws ConfigException if there is no such revision
   */
  BuildReport buildVersions(
      Path folder, List<String> versions, Output output, Function<Path, Project> settings);

  /** Returns what changes the comments behind a documentation. */
  Editor edit(Documentation documentation);

  /** Builds a project's outputs and keeps its menu file, skipping whatever has not changed. */
  default BuildReport run(Project project) {
    return open(project).update();
  }

  /** Returns an object that builds a project again and again. */
  Workspace open(Project project);

  /** Collects the settings of an engine. Not thread-safe. */
  final class Builder {
    private final List<LanguageModule> languages = new ArrayList<>();
    private final List<OutputBuilder> builders = new ArrayList<>();
    private final List<TopicTransformer> transformers = new ArrayList<>();
    private ClassLoader classLoader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Plaindoc.class.getClassLoader());
    private int threads = Runtime.getRuntime().availableProcessors();
    private Listener listener = new Listener() {};

    private Builder() {}

    /** Sets where languages and formats are looked for. The default is the context loader. */
    public Builder classLoader(ClassLoader classLoader) {
      this.classLoader = classLoader;
      return this;
    }

    /** Adds a language, in place of any that is found with its name. */
    public Builder language(LanguageModule language) {
      languages.add(language);
      return this;
    }

    /** Adds a format, in place of any that is found with its name. */
    public Builder outputBuilder(OutputBuilder builder) {
      builders.add(builder);
      return this;
    }

    /** Adds a transformer, in place of any that is found with its name. */
    public Builder transformer(TopicTransformer transformer) {
      transformers.add(transformer);
      return this;
    }

    /** Sets how many threads work at once. The default is one for each processor. */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new IllegalArgumentException("threads must be at least 1, not " + threads);
      }
      this.threads = threads;
      return this;
    }

    /** Sets who is told of progress and problems. */
    public Builder listener(Listener listener) {
      this.listener = listener;
      return this;
    }

    /**
     * Returns the engine.
     *
     * @throws IllegalStateException if {@code plaindoc-core} is not there at run time
     */
    public Plaindoc build() {
      Iterator<EngineProvider> engines =
          ServiceLoader.load(EngineProvider.class, Plaindoc.class.getClassLoader()).iterator();
      if (!engines.hasNext()) {
        throw new IllegalStateException("no engine: add dev.plaindoc:plaindoc-core at run time");
      }
      return engines
          .next()
          .create(
              classLoader,
              List.copyOf(languages),
              List.copyOf(builders),
              List.copyOf(transformers),
              threads,
              listener);
    }
  }
}
