package dev.plaindoc.core.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.source.Encodings;
import dev.plaindoc.core.source.SourcePaths;
import dev.plaindoc.core.track.FileStamp;
import dev.plaindoc.core.track.Tracker;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads source files and other project files while pages are built, and records each read with the
 * {@link Tracker}. Thread-safe.
 */
public final class ProjectFiles {
  private static final int MOST_FOLDERS_UP = 4;
  private static final int MOST_KEPT_BYTES = 64 << 20;
  private static final Pattern UP = Pattern.compile("(?<=[^/:])/(?!\\.\\./)[^/]++/\\.\\.(?=/)");

  private final Project settings;
  private final Tracker tracker;

  /** Made for the first snippet, since its classes take time to load. */
  private @Nullable Cache<Path, Excerpted> excerpted;

  private final Map<String, SnippetFile> inMemory = new ConcurrentHashMap<>();

  private record Excerpted(SnippetFile code, FileStamp stamp, int size) {}

  ProjectFiles(Project settings, Tracker tracker) {
    this.settings = settings;
    this.tracker = tracker;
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
    Optional<String> pattern =
        file.input() < 0 ? Optional.empty() : settings.inputs().get(file.input()).linkTemplate();
    return pattern.map(
        template ->
            template
                .replace("{LineNumber}", Integer.toString(line))
                .replace("{File}", encoded(file.path())));
  }

  /**
   * Returns the URL of any file or folder in the repository, by the pattern of the nearest input.
   */
  Optional<String> urlOf(Path file, String fragment) {
    return settings.inputs().stream()
        .filter(input -> input.linkTemplate().isPresent())
        .min(Comparator.comparingInt(input -> from(input, file).length()))
        .map(
            input -> {
              String url =
                  input
                      .linkTemplate()
                      .orElseThrow()
                      .replaceFirst("[#?&][^#?&]*\\{LineNumber}.*", "")
                      .replace("{File}", encoded(from(input, file)));
              while (url.contains("/../") && !url.equals(UP.matcher(url).replaceFirst(""))) {
                url = UP.matcher(url).replaceFirst("");
              }
              return fragment.isEmpty() ? url : url + "#" + encoded(fragment);
            });
  }

  private static String from(Input input, Path file) {
    return input
        .folder()
        .toAbsolutePath()
        .normalize()
        .relativize(file)
        .toString()
        .replace('\\', '/');
  }

  private static String encoded(String path) {
    return URLEncoder.encode(path, UTF_8).replace("%2F", "/").replace("+", "%20");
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
    List<Path> places = new ArrayList<>();
    for (Input input : settings.inputs()) {
      Path top = input.folder().toAbsolutePath().normalize();
      for (int up = 0; up <= MOST_FOLDERS_UP && top != null; up++) {
        places.add(top.resolve(path.replaceFirst("^/+", "")).normalize());
        top = top.getParent();
      }
    }
    return places;
  }

  boolean isInInputs(Path file) throws IOException {
    for (Input input : settings.inputs()) {
      if (isInside(input.folder(), file)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a file split into lines and regions. It is cached, since many snippets may come from
   * one file.
   */
  SnippetFile snippetFile(Path file) throws IOException {
    Excerpted known = excerpted().getIfPresent(file);
    if (known == null) {
      long time = FileStamp.timeOf(file, Files.readAttributes(file, BasicFileAttributes.class));
      byte[] bytes = Files.readAllBytes(file);

      known =
          new Excerpted(
              new SnippetFile(Encodings.decode(settings, file, bytes).text()),
              FileStamp.of(bytes, time),
              bytes.length);
      excerpted().put(file, known);
    }
    tracker.file(file, known.stamp);
    return known.code;
  }

  private synchronized Cache<Path, Excerpted> excerpted() {
    if (excerpted == null) {
      excerpted =
          CacheBuilder.newBuilder()
              .concurrencyLevel(1)
              .maximumWeight(MOST_KEPT_BYTES)
              .<Path, Excerpted>weigher((file, kept) -> kept.size)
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

  /** Forgets what has been read, since the files may have changed. */
  synchronized void forget() {
    excerpted = null;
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
    Encodings.problem(file.toString(), text).ifPresent(tracker::report);
    return text.text();
  }

  Optional<byte[]> read(Path file) throws IOException {
    return tracker.read(file);
  }

  boolean exists(Path file) {
    return tracker.exists(file);
  }

  /** Returns whether a file exists inside a folder, also once links are followed. */
  boolean isInside(Path folder, Path file) throws IOException {
    Path absolute = file.toAbsolutePath().normalize();
    return absolute.startsWith(folder.toAbsolutePath().normalize())
        && exists(absolute)
        && file.toRealPath().startsWith(folder.toRealPath());
  }
}
