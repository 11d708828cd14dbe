package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Tokens;
import java.util.List;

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

    /** Reports that the text between two offsets is in a package that is no declaration itself. */
    void scope(List<String> symbol, int start, int end);

    /** Reports that the file can name the members of a package or class without it. */
    void importAll(List<String> symbol);

    /** Reports that the file knows a symbol by a short name. */
    void importAs(String name, List<String> symbol);

    /** Reports code that could not be read. */
    void warn(int offset, String message);
  }
}
