package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.Optional;

/**
 * Finds the declarations in a file, which gives a language full support. Called from several
 * threads at once. The engine joins comments to what is reported. An exception costs a warning
 * about that one file.
 */
public interface DeclarationParser {
  /**
   * Reports what a file declares.
   *
   * @param path the file's path from its input folder, with forward slashes
   * @param tokens the file, cut by the lexicon; a parser with its own lexer takes the source
   */
  void parse(String path, Tokens tokens, Sink sink);

  /** Takes what a parser finds, in any order. */
  interface Sink {
    /** Reports a declaration. */
    void declare(Declaration declaration);

    /**
     * Reports that the text between two offsets is in a package that is no declaration itself. In a
     * file that reports no {@link #module}, each such package is a public module.
     */
    void scope(List<String> symbol, int start, int end);

    /** Reports that the file can name the members of a module or type, given by its path. */
    void importAll(List<String> symbol);

    /** Reports that the file knows a symbol, or what a path leads to, by a short name. */
    void importAs(String name, List<String> symbol);

    /** Reports code that could not be read. */
    void warn(int offset, String message);

    /**
     * Reports a module that the file is part of. A declaration belongs to the one with the longest
     * scope that its symbol starts with.
     */
    default void module(SourceModule module) {}

    /** Returns the folder that holds the file; none if the text stands alone. */
    default Optional<Directory> directory() {
      return Optional.empty();
    }

    /** Returns what a preprocessor needs; nothing if the text stands alone. */
    default Optional<Preprocessing> preprocessing() {
      return Optional.empty();
    }
  }
}
