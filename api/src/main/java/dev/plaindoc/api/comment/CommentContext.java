package dev.plaindoc.api.comment;

import dev.plaindoc.api.language.Directory;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the comments of one file, or one guide, can use besides their text: nearby files, settings
 * and warnings. Not thread-safe.
 */
public interface CommentContext {
  /**
   * Returns the text of a file, by its path from an example folder, the source's folder or a folder
   * above that.
   */
  Optional<String> read(String path);

  /**
   * Returns the values of a setting in the project's Doxyfile, such as {@code ALIASES}; nothing at
   * all if it has no such file.
   */
  Optional<List<String>> setting(String name);

  /**
   * Returns whether the site is a library's reference, whose comments are taken to be for their
   * language's own tool.
   */
  boolean isForLibrary();

  /** Returns the folder of the file, unless the text is read apart from it. */
  Optional<Directory> directory();

  /** Returns the name of the file, or an empty string. */
  String fileName();

  /**
   * Reports what cannot be shown as its author meant. Of equal notes, a run shows only the first.
   */
  void note(String code, int line, String message);

  /** Returns a context that reports in an included file, given its path from this file's folder. */
  CommentContext inIncluded(String path);

  /** Reports a problem of the source. */
  void warn(String code, int line, String message);

  /**
   * Returns the one object of a type that all comments of the file share, which is made on demand.
   */
  <T> T shared(Class<T> type, Supplier<T> maker);
}
