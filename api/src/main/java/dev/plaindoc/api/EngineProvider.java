package dev.plaindoc.api;

import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.TopicTransformer;
import dev.plaindoc.api.output.OutputBuilder;
import java.util.List;

/**
 * How {@link Plaindoc} finds its implementation. Only {@code plaindoc-core} implements this, and
 * only {@link Plaindoc.Builder} calls it: use that, since this may gain methods.
 */
public interface EngineProvider {
  /** Returns an engine. */
  Plaindoc create(
      ClassLoader classLoader,
      List<LanguageModule> languages,
      List<OutputBuilder> builders,
      List<TopicTransformer> transformers,
      int threads,
      Listener listener);
}
