package dev.plaindoc.api.language;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Answers for the declarations that are not in the sources: those of the standard library and of
 * dependencies. It gives them as code, which the engine parses when it needs their members. What is
 * missing or damaged is left unanswered. Called from several threads at once.
 */
public interface SymbolProvider {
  /**
   * Code that declares something, with no need of bodies.
   *
   * @param path identifies the code, and its extension gives the language
   * @param symbol that of the declaration in the code, or the name that the code exports it by
   */
  record Stub(String path, List<String> symbol, Supplier<String> text) {}

  /** Returns the code of a full name that means the same everywhere, if that name exists. */
  default Optional<Stub> find(List<String> name) {
    return Optional.empty();
  }

  /**
   * Returns the code that an import leads to, among the packages that are installed for a source.
   *
   * @param reader gives the text of a file; output is built again when its answer would differ
   */
  default Optional<Stub> findInstalled(
      List<String> name, Path source, Function<Path, Optional<String>> reader) {
    return Optional.empty();
  }
}
