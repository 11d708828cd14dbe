package dev.plaindoc.core.comment;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.language.Directory;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The context of a text that is read apart from its file. It has no files, and drops warnings. */
public record DetachedContext(Function<String, Optional<List<String>>> settings)
    implements CommentContext {
  @Override
  public Optional<String> read(String path) {
    return Optional.empty();
  }

  @Override
  public Optional<List<String>> setting(String name) {
    return settings.apply(name);
  }

  @Override
  public void warn(String code, int line, String message) {}

  @Override
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    return maker.get();
  }

  @Override
  public Optional<Directory> directory() {
    return Optional.empty();
  }

  @Override
  public CommentContext inIncluded(String path) {
    return this;
  }

  @Override
  public String fileName() {
    return "";
  }

  @Override
  public void note(String code, int line, String message) {}

  @Override
  public boolean isForLibrary() {
    return false;
  }
}
