package dev.plaindoc.api.internal;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.output.OutputBuilder;
import java.util.List;

/** How {@link Plaindoc} finds its implementation. Only {@code plaindoc-core} implements this. */
public interface EngineProvider {
  /** Returns an engine. */
  Plaindoc create(
      ClassLoader classLoader,
      List<LanguageModule> languages,
      List<OutputBuilder> builders,
      int threads,
      Listener listener);
}
