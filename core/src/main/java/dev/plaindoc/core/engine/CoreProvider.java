package dev.plaindoc.core.engine;

import dev.plaindoc.api.EngineProvider;
import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.TopicTransformer;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.core.work.Workers;
import java.util.List;

/** Offers the engine to {@link Plaindoc}. */
public final class CoreProvider implements EngineProvider {
  /** For the service loader. */
  public CoreProvider() {}

  @Override
  public Plaindoc create(
      ClassLoader classLoader,
      List<LanguageModule> languages,
      List<OutputBuilder> builders,
      List<TopicTransformer> transformers,
      int threads,
      Listener listener) {
    silenceLoggingNotice();
    return new Engine(
        new Extensions(classLoader, languages, builders, transformers),
        new Workers(threads),
        new OneAtATime(listener));
  }

  /**
   * JGit and Pebble log through SLF4J, which prints a notice if the program has no provider. A
   * library must not bring one, since it could displace the program's own.
   */
  private static void silenceLoggingNotice() {
    String verbosity = "slf4j.internal.verbosity";
    String providers = "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";
    if (System.getProperty(verbosity) == null
        && CoreProvider.class.getClassLoader().getResource(providers) == null) {
      System.setProperty(verbosity, "ERROR");
    }
  }

  private record OneAtATime(Listener listener) implements Listener {
    @Override
    public synchronized void progress(Phase phase, int done, int total) {
      listener.progress(phase, done, total);
    }

    @Override
    public synchronized void diagnostic(Diagnostic diagnostic) {
      listener.diagnostic(diagnostic);
    }

    @Override
    public synchronized void failure(Throwable cause) {
      listener.failure(cause);
    }
  }
}
