package dev.plaindoc.core.comment;

import java.util.Optional;
import java.util.function.Supplier;

/** What the comments of one source file can reach beyond their text. Not thread-safe. */
public interface Surroundings {
  /** Has no files, and drops warnings. */
  Surroundings NONE =
      new Surroundings() {
        @Override
        public Optional<String> read(String path) {
          return Optional.empty();
        }

        @Override
        public void warn(String code, int line, String message) {}

        @Override
        public <T> T shared(Class<T> type, Supplier<T> maker) {
          return maker.get();
        }
      };

  /** Returns the text of a file, by its path from the source's folder or from a folder above. */
  Optional<String> read(String path);

  /** Reports a problem of the source. */
  void warn(String code, int line, String message);

  /**
   * Returns the one object of a type that all comments of the file share, which is made on demand.
   */
  <T> T shared(Class<T> type, Supplier<T> maker);
}
