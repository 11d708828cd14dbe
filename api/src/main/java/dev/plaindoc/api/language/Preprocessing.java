package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.function.Supplier;

/** What a project tells the preprocessor of a language that has one. Immutable. */
public interface Preprocessing {
  /**
   * Returns the project's macros, each as {@code NAME}, {@code NAME=VALUE} or {@code
   * NAME(a,b)=VALUE}.
   */
  List<String> macros();

  /**
   * Returns whether a macro that nothing defines counts as undefined. If not, a condition on an
   * unknown macro keeps all its branches.
   */
  boolean isMacroListComplete();

  /** Returns the folders in which an include is looked for, after the folder of the file itself. */
  List<Directory> includeFolders();

  /**
   * Returns a result that many files need, and works it out once in a run. Each file that asks
   * depends on all that the work read through a {@link Directory}.
   *
   * @param key equal for the same work
   * @param work must not call this method
   */
  <T> T shared(Object key, Class<T> type, Supplier<T> work);

  /** Cuts a text into the tokens of the file's language. */
  Tokens tokenize(String text);
}
