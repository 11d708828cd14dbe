package dev.plaindoc.core.comment;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * What the comments of one source file can use besides their text: nearby files, settings and
 * warnings. Not thread-safe.
 */
public interface CommentContext {
  /** Has no files and no Doxyfile, and drops warnings. */
  CommentContext NONE = of(DoxygenSettings.DEFAULT);

  /** Returns a context that has no files, and drops warnings. */
  static CommentContext of(DoxygenSettings settings) {
    return new CommentContext() {
      @Override
      public Optional<String> read(String path) {
        return Optional.empty();
      }

      @Override
      public DoxygenSettings doxygen() {
        return settings;
      }

      @Override
      public void warn(String code, int line, String message) {}

      @Override
      public <T> T shared(Class<T> type, Supplier<T> maker) {
        return maker.get();
      }
    };
  }

  /**
   * Returns the text of a file, by its path from an example folder, the source's folder or a folder
   * above that.
   */
  Optional<String> read(String path);

  /** Returns what the project says about comments for Doxygen. */
  DoxygenSettings doxygen();

  /** Reports a problem of the source. */
  void warn(String code, int line, String message);

  /**
   * Returns the one object of a type that all comments of the file share, which is made on demand.
   */
  <T> T shared(Class<T> type, Supplier<T> maker);
}
