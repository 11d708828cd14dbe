package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Tokens;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A language, or code for one, found by {@link java.util.ServiceLoader}. A name and {@link #define}
 * give basic support; a {@link #parser} gives full support. A jar that holds only {@code
 * META-INF/plaindoc/Languages.txt} gives basic support with no code.
 *
 * <pre>{@code
 * public final class Toy implements LanguageModule {
 *   public String name() { return "Toy"; }
 *   public void define(Language.Builder toy) {
 *     toy.extensions("toy").lexicon(lexicon -> lexicon.lineComments("#"));
 *   }
 * }
 * }</pre>
 *
 * <p>Every module is created at start-up, so load what is costly only when it is asked for. Methods
 * are called from several threads at once.
 */
public interface LanguageModule {
  /** Returns the language's name. A plugin that uses a built-in name replaces that module. */
  String name();

  /** Sets the language's data, on top of what a {@code Languages.txt} in a jar says of it. */
  default void define(Language.Builder language) {}

  /** Returns a new hook for one text, if the lexicon is not enough. */
  default Optional<TokenHook> newTokenHook() {
    return Optional.empty();
  }

  /** Returns the refinements for prototypes, if there are any. */
  default Optional<PrototypeRules> prototypeRules() {
    return Optional.empty();
  }

  /**
   * Returns the parser that gives full support. Called at most once a run, when it is needed.
   *
   * @param language the language as the project has configured it
   */
  default Optional<DeclarationParser> parser(Language language) {
    return Optional.empty();
  }

  /** Returns how the language's libraries are presented. Called at most once a run. */
  default LibraryRules libraryRules() {
    return new LibraryRules() {};
  }

  /**
   * Returns how prototypes are read as types. Without that, each word in one that names a type is
   * linked, and no more is known. Called at most once a run.
   *
   * @param tokenizer cuts a prototype into tokens by the language's lexicon
   */
  default Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.empty();
  }

  /** Returns which changes break the users of a library. Called at most once a run. */
  default CompatibilityRules compatibilityRules() {
    return new CompatibilityRules() {};
  }

  /**
   * Returns the package that a folder of a repository holds, if it has a build file of this
   * language. Nothing in the repository may be run. For workspaces, guides or messages, write a
   * {@code ProjectImporter}.
   *
   * @param names what is in the folder; those of folders end in a slash
   */
  default Optional<Manifest> manifest(Directory folder, Set<String> names) {
    return Optional.empty();
  }
}
