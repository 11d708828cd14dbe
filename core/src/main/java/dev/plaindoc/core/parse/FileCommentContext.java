package dev.plaindoc.core.parse;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.core.config.Configuration;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The {@link CommentContext} of the file that is being parsed. */
final class FileCommentContext implements CommentContext {
  private static final int MOST_FOLDERS_UP = 8;

  private final FileInput source;
  private final Configuration configuration;
  private final Map<Class<?>, Object> shared;
  private final FileProblems problems;

  FileCommentContext(FileInput source, Configuration configuration) {
    this(source, configuration, new HashMap<>(), source.problems());
  }

  private FileCommentContext(
      FileInput source,
      Configuration configuration,
      Map<Class<?>, Object> shared,
      FileProblems problems) {
    this.shared = shared;
    this.problems = problems;
    this.configuration = configuration;
    this.source = source;
  }

  @Override
  public Optional<String> read(String path) {
    Optional<String> text = Optional.empty();
    for (Path folder : configuration.exampleFolders()) {
      text = text.or(() -> source.nearby().folder(folder).read(path));
    }
    for (int up = 0; up <= MOST_FOLDERS_UP && text.isEmpty(); up++) {
      text = source.nearby().directory().read("../".repeat(up) + path.replace('\\', '/'));
    }
    return text;
  }

  @Override
  public Optional<List<String>> setting(String name) {
    return configuration.setting(name);
  }

  @Override
  public void warn(String code, int line, String message) {
    problems.warn(code, line, message);
  }

  @Override
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    return type.cast(shared.computeIfAbsent(type, absent -> maker.get()));
  }

  @Override
  public Optional<Directory> directory() {
    return Optional.of(source.nearby().directory());
  }

  @Override
  public CommentContext inIncluded(String path) {
    return new FileCommentContext(source, configuration, shared, problems.inIncluded(path));
  }

  @Override
  public String fileName() {
    return source.fileName();
  }

  @Override
  public void note(String code, int line, String message) {
    problems.note(code, line, message);
  }

  @Override
  public boolean isForLibrary() {
    return configuration.isForLibrary();
  }
}
