package dev.plaindoc.core.resolve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.encoding.Decoder;
import dev.plaindoc.core.encoding.Encodings;
import dev.plaindoc.core.resolve.define.DefinedFile;
import dev.plaindoc.core.source.SourcePaths;
import dev.plaindoc.core.track.Tracker;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads sources and the files beside them while pages are built, and records that. Thread-safe. */
public final class ProjectFiles {
  private final Project settings;
  private final Tracker tracker;

  ProjectFiles(Project settings, Tracker tracker) {
    this.settings = settings;
    this.tracker = tracker;
  }

  /** Returns where a source is; nothing if it is in memory. */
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
                .replace(
                    "{File}",
                    URLEncoder.encode(file.path(), UTF_8).replace("%2F", "/").replace("+", "%20")));
  }

  /** Reads a source anew. */
  String textOf(DefinedFile file) throws IOException {
    Path location = locate(file);
    return location != null
        ? textAt(location)
        : Decoder.decode(settings.sources().getOrDefault(file.path(), "").getBytes(UTF_8), UTF_8)
            .text();
  }

  /** Reads a file in an input folder. */
  String textAt(Path file) throws IOException {
    byte[] bytes = read(file).orElseThrow(() -> new NoSuchFileException(file.toString()));
    return Encodings.decode(settings, file, bytes).text();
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
