package dev.plaindoc.fuzz;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.GuideFormat;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.config.Configuration;
import dev.plaindoc.core.parse.FileProblems;
import dev.plaindoc.core.parse.SourceReader;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.source.Source;
import dev.plaindoc.core.source.SourceList;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceProject;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Parses and resolves a project, and reads all that is worked out only on demand. */
final class Exercise {
  private static final AtomicReference<@Nullable Throwable> CAUSE = new AtomicReference<>();

  private static final Listener LISTENER =
      new Listener() {
        @Override
        public void failure(Throwable cause) {
          CAUSE.set(cause);
        }
      };

  static final Plaindoc PLAINDOC = Plaindoc.builder().threads(1).listener(LISTENER).build();

  /** Reading the built-in languages takes far longer than reading an input, so it is done once. */
  private static final CompiledLanguages BUILT_IN =
      new CompiledLanguages(
          Configuration.load(
              Project.builder().build(),
              Exercise.class.getClassLoader(),
              ServiceLoader.load(LanguageModule.class).stream()
                  .map(ServiceLoader.Provider::get)
                  .toList(),
              new Dialects(
                  ServiceLoader.load(CommentDialect.class).stream()
                      .map(ServiceLoader.Provider::get)
                      .toList(),
                  ServiceLoader.load(GuideFormat.class).stream()
                      .map(ServiceLoader.Provider::get)
                      .toList())));

  private Exercise() {}

  /** Takes sources in memory with no settings, and parses them on this thread. */
  static void sources(Project project) {
    SourceReader reader = new SourceReader(project, BUILT_IN);
    NearbyFiles nearby = new NearbyFiles(project);
    List<SourceFile> files = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Source source : SourceList.of(project, BUILT_IN.configuration()).sources()) {
      FileProblems problems = new FileProblems(source.path(), LISTENER);
      SourceFile file =
          reader.parse(
              source,
              nearby.around(source.input(), source.path()),
              requireNonNull(reader.bytes(source, problems)),
              problems);
      if (file != null) {
        files.add(file);
      }
      diagnostics.addAll(problems.diagnostics());
    }
    read(new SourceProject(project, BUILT_IN, files, diagnostics));
  }

  static void read(ParsedProject parsed) {
    Documentation documentation = PLAINDOC.resolve(parsed);
    for (Page page : documentation.pages()) {
      for (ResolvedTopic topic : page.topics()) {
        topic.body();
        topic.summary();
        topic.prototype().ifPresent(Prototype::parameters);
      }
    }
    documentation.menu();
    documentation.indexes();
    PLAINDOC.check(documentation);
    // The engine survives its own faults by reporting them, which would hide them from the fuzzer.
    for (Diagnostic diagnostic : documentation.diagnostics()) {
      if (diagnostic.code().equals("failure")) {
        throw new AssertionError(diagnostic.toString(), CAUSE.get());
      }
    }
  }
}
