package dev.plaindoc.core.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.parse.FileProblems;
import dev.plaindoc.core.parse.SourceReader;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.source.Source;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An editor's unsaved buffers, and the documentation built from them and the saved files. Not
 * thread-safe.
 */
final class EditorBuffers {
  private static final Comparator<SourceFile> ORDER =
      Comparator.comparingInt(SourceFile::input).thenComparing(SourceFile::path);

  private final Project project;
  private final Engine engine;
  private final Map<Source, String> texts = new HashMap<>();
  private final Map<Source, Parsed> parsed = new HashMap<>();
  private @Nullable SourceProject saved;
  private @Nullable LinkedProject linked;
  private boolean stale;

  private record Parsed(@Nullable SourceFile file, List<Diagnostic> problems) {}

  EditorBuffers(Project project, Engine engine) {
    this.project = project;
    this.engine = engine;
  }

  /** Returns the source that a file is or would be, in the innermost input that holds it. */
  @Nullable Source sourceAt(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Source found = null;
    for (int input = 0; input < project.inputs().size(); input++) {
      Path folder = project.inputs().get(input).folder().toAbsolutePath().normalize();
      String path =
          absolute.startsWith(folder)
              ? folder
                  .relativize(absolute)
                  .toString()
                  .replace(folder.getFileSystem().getSeparator(), "/")
              : "";
      if (!path.isEmpty() && (found == null || path.length() < found.path().length())) {
        // A source without a path is decoded as UTF-8, whatever the project's encodings.
        found = new Source(input, path, null, 0, 0, input + "/" + path);
      }
    }
    return found;
  }

  String shownPath(Source source) {
    return project.inputs().get(source.input()).folder().resolve(source.path()).toString();
  }

  /** Sets a file's unsaved text. Null reverts to the saved text. */
  void set(Path file, @Nullable String text) {
    Source source = sourceAt(file);
    if (source != null
        && !Objects.equals(text, text == null ? texts.remove(source) : texts.put(source, text))) {
      parsed.remove(source);
      stale = true;
    }
  }

  boolean hasSavedFiles() {
    return saved != null;
  }

  /**
   * Replaces the parse of the saved files; null discards it. The buffers are kept, and will be
   * parsed again.
   */
  void reset(@Nullable SourceProject files) {
    saved = files;
    linked = null;
    parsed.clear();
  }

  LinkedProject documentation() {
    if (linked == null || stale) {
      SourceProject files = withBuffers(requireNonNull(saved));
      linked = linked == null ? engine.link(files) : linked.after(files);
      stale = false;
    }
    return linked;
  }

  private SourceProject withBuffers(SourceProject base) {
    List<SourceFile> files = new ArrayList<>(base.content());
    List<Diagnostic> problems = new ArrayList<>(base.diagnostics());
    texts.forEach(
        (source, text) -> {
          Parsed buffer = parsed.computeIfAbsent(source, key -> parse(key, text, base));
          files.removeIf(
              file -> file.input() == source.input() && file.path().equals(source.path()));
          problems.removeIf(problem -> problem.file().equals(shownPath(source)));
          problems.addAll(buffer.problems);
          if (buffer.file != null) {
            files.add(-Collections.binarySearch(files, buffer.file, ORDER) - 1, buffer.file);
          }
        });
    return new SourceProject(project, base.syntaxes(), files, List.copyOf(problems));
  }

  private Parsed parse(Source source, String text, SourceProject base) {
    FileProblems problems = new FileProblems(shownPath(source), engine.listener);
    NearbyFiles.Visit visit = new NearbyFiles(project).around(source.input(), source.path());
    SourceFile file =
        new SourceReader(project, base.syntaxes())
            .parse(source, visit, text.getBytes(UTF_8), problems);
    return new Parsed(file, problems.diagnostics());
  }

  /** Returns the position of a file among the sources of the documentation, or -1. */
  int positionOf(Path file) {
    Source source = sourceAt(file);
    return source == null
        ? -1
        : Iterables.indexOf(
            documentation().sources(),
            each -> each.input() == source.input() && each.path().equals(source.path()));
  }
}
