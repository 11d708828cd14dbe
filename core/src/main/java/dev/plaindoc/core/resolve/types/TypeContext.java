package dev.plaindoc.core.resolve.types;

import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.syntax.CompiledLanguage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the resolving of types needs besides the catalog. The defaults serve before there are pages,
 * and know nothing of other libraries.
 */
public interface TypeContext {
  /** Returns a topic as its page has it. */
  default @Nullable ResolvedTopic shown(TopicShape topic) {
    return null;
  }

  /** Returns the URL of a topic that another site documents. */
  default @Nullable String url(TopicShape topic) {
    return null;
  }

  /** Returns the URL of a full name in another library, with its parameters if it has any. */
  default @Nullable String url(CompiledLanguage language, List<String> name, String parameters) {
    return null;
  }

  /** Returns the full name of a type that an import, an inventory or a manual is known to have. */
  default @Nullable List<String> outsideName(TopicShape from, List<String> name, int arity) {
    return null;
  }

  /** Returns the compiled libraries that the project uses. */
  default List<Path> libraries() {
    return List.of();
  }

  /** Returns the code of a name among the packages that are installed for a file. */
  default Optional<SymbolProvider.Stub> installed(
      SymbolProvider provider, List<String> name, DefinedFile near) {
    return Optional.empty();
  }

  /** Returns the topics that may be extensions of a type with a name. */
  default List<TopicShape> extensions(String typeName) {
    return List.of();
  }
}
