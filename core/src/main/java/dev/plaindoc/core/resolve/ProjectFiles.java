package dev.plaindoc.core.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.source.Encodings;
import dev.plaindoc.core.source.FileGate;
import dev.plaindoc.core.source.FileGate.Verdict;
import dev.plaindoc.core.source.SourcePaths;
import dev.plaindoc.core.track.FileStamp;
import dev.plaindoc.core.track.Tracker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads source files and other project files while pages are built, and records each read with the
 * {@link Tracker}. Thread-safe.
 */
public final class ProjectFiles {
  private static final int MOST_FOLDERS_UP = 4;
  private static final int MOST_KEPT_BYTES = 64 << 20;

  private final Project settings;
  private final Tracker tracker;

  private final InputFolders inputs;
  private final FileGate gate;
  private final SourceLinks links;

  /** Made for the first snippet, since its classes take time to load. */
  private @Nullable Cache<Path, SnippetSource> excerpted;

  private final Map<String, SnippetFile> inMemory = new ConcurrentHashMap<>();

  private record SnippetSource(
      SnippetFile code, Optional<Diagnostic> problem, FileStamp stamp, int size) {}

  ProjectFiles(Project settings, Tracker tracker) {
    this.settings = settings;
    this.tracker = tracker;
    inputs = new InputFolders(settings);
    gate = new FileGate(settings);
    links = new SourceLinks(settings, inputs, tracker);
  }

  /** Returns where a source is; null if it is in memory. */
  public @Nullable Path locate(int input, String path) {
    return input < 0 ? null : SourcePaths.locate(settings.inputs().get(input).folder(), path);
  }

  @Nullable Path locate(DefinedFile file) {
    return locate(file.input(), file.path());
  }

  /** Returns a source's path as diagnostics give it. */
  String shownPath(DefinedFile file) {
    Path location = locate(file);
    return location == null ? file.path() : location.toString();
  }

  /** Returns the URL of a source line in its repository, if one is configured. */
  Optional<String> url(DefinedFile file, int line) {
    return file.input() < 0 ? Optional.empty() : links.toLine(file.input(), file.path(), line);
  }

  /** Returns the URL of any file or folder in its repository. */
  Optional<String> urlOf(Path file, String fragment) {
    return links.toFile(file, fragment);
  }

  InputFolders inputs() {
    return inputs;
  }

  /**
   * Returns the places that a path in a source may mean. One that starts with a slash starts at the
   * top of the repository, which is an input folder or a little above it.
   */
  List<Path> candidates(Path source, String path) {
    if (!path.startsWith("/")) {
      Path beside = source.toAbsolutePath().resolveSibling(path).normalize();
      // Doxygen also looks from the folder that it runs in.
      return settings.doxyfile().isEmpty()
          ? List.of(beside)
          : Stream.concat(Stream.of(beside), candidates(source, "/" + path).stream()).toList();
    }
    Set<Path> tops = new LinkedHashSet<>();
    for (Path input : inputs.near(source)) {
      Stream.iterate(input, Objects::nonNull, Path::getParent)
          .limit(MOST_FOLDERS_UP + 1)
          .forEach(tops::add);
    }
    String inner = path.replaceFirst("^/+", "");
    return tops.stream().map(top -> top.resolve(inner).normalize()).toList();
  }

  /**
   * Returns whether a file exists and may be published. Whatever copies or quotes a file that the
   * user has not named asks here first. A file that is refused is reported.
   */
  boolean admits(Path file) {
    if (!gate.surrounds(file) || !exists(file)) {
      return false;
    }
    Verdict verdict = gate.judge(file);
    tracker.admitted(file, verdict == Verdict.ADMITTED);
    verdict.warning(file).ifPresent(tracker::report);
    return verdict == Verdict.ADMITTED;
  }

  /** Returns why a file of the project may not be published, if it exists and may not. */
  Optional<String> refusalOf(Path file) {
    return gate.surrounds(file) && exists(file) && !admits(file)
        ? Optional.of(gate.judge(file).reason())
        : Optional.empty();
  }

  /**
   * Returns a file split into lines and regions. It is cached, since many snippets may come from
   * one file.
   */
  SnippetFile snippetFile(Path file) throws IOException {
    SnippetSource known = excerpted().getIfPresent(file);
    if (known == null) {
      long time = FileStamp.timeOf(file, Files.readAttributes(file, BasicFileAttributes.class));
      byte[] bytes = Files.readAllBytes(file);

      TextFile text = Encodings.decode(settings, file, bytes);
      known =
          new SnippetSource(
              new SnippetFile(text.text()),
              Encodings.problem(file, text),
              FileStamp.of(bytes, time),
              bytes.length);
      excerpted().put(file, known);
    }
    tracker.file(file, known.stamp);
    known.problem.ifPresent(tracker::report);
    return known.code;
  }

  private synchronized Cache<Path, SnippetSource> excerpted() {
    if (excerpted == null) {
      excerpted =
          CacheBuilder.newBuilder()
              .concurrencyLevel(1)
              .maximumWeight(MOST_KEPT_BYTES)
              .<Path, SnippetSource>weigher((file, kept) -> kept.size)
              .build();
    }
    return excerpted;
  }

  SnippetFile snippetFile(DefinedFile file) throws IOException {
    Path location = locate(file);
    return location != null
        ? snippetFile(location)
        : inMemory.computeIfAbsent(
            file.path(), path -> new SnippetFile(settings.sources().getOrDefault(path, "")));
  }

  /** Reads a source file again, and returns its text. */
  String textOf(DefinedFile file) throws IOException {
    Path location = locate(file);
    return location != null
        ? textAt(location)
        : TextFile.of(settings.sources().getOrDefault(file.path(), "").getBytes(UTF_8)).text();
  }

  /** Reads a file in an input folder. */
  String textAt(Path file) throws IOException {
    byte[] bytes = read(file).orElseThrow(() -> new NoSuchFileException(file.toString()));
    return decode(file, bytes);
  }

  private String decode(Path file, byte[] bytes) {
    TextFile text = Encodings.decode(settings, file, bytes);
    Encodings.problem(file, text).ifPresent(tracker::report);
    return text.text();
  }

  Optional<byte[]> read(Path file) throws IOException {
    return tracker.read(file);
  }

  boolean exists(Path file) {
    return tracker.exists(file);
  }
}
