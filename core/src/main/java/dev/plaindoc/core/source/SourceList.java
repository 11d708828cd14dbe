package dev.plaindoc.core.source;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.Configuration;
import dev.plaindoc.core.track.FileStamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sources that a walk has found, and its warnings. Immutable. */
public final class SourceList {
  private final List<Source> sources;
  private final List<Diagnostic> problems;

  private SourceList(List<Source> sources, List<Diagnostic> problems) {
    this.sources = sources;
    this.problems = problems;
  }

  /** Walks a project's input folders. */
  public static SourceList of(Project project, Configuration configuration) {
    List<Diagnostic> problems = new ArrayList<>();
    return new SourceList(SourceFinder.find(project, configuration, problems), problems);
  }

  /** Returns the sources, sorted by input and path. */
  public List<Source> sources() {
    return sources;
  }

  /** Returns a warning for each file or folder that cannot be read. */
  public List<Diagnostic> problems() {
    return problems;
  }

  /**
   * Returns this list after some of its files were changed, without a walk.
   *
   * @return null if one of the files is no source, or is gone
   */
  public @Nullable SourceList after(Project project, Collection<Path> changed) {
    Set<Long> oldTimes = new HashSet<>(Set.of(0L));
    for (Path file : changed) {
      Source source = sourceAt(project, file.toAbsolutePath().normalize());
      if (source != null) {
        oldTimes.add(source.time());
      } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          || SourcePaths.isGarbled(file.toString())
          || holdsSources(project, file)) {
        return null;
      }
    }
    List<Source> updated = new ArrayList<>(sources);
    try {
      for (int i = 0; i < updated.size(); i++) {
        // Links to a changed file share its times, and times that were too recent prove nothing.
        Source source = updated.get(i);
        Path file = source.file();
        if (file != null && oldTimes.contains(source.time())) {
          BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
          if (!now.isRegularFile()) {
            return null;
          }
          updated.set(
              i,
              Source.of(
                  source.input(), source.path(), file, now.size(), FileStamp.timeOf(file, now)));
        }
      }
    } catch (IOException gone) {
      return null;
    }
    return problems.isEmpty() ? new SourceList(updated, problems) : null;
  }

  private @Nullable Source sourceAt(Project project, Path file) {
    for (int input = 0; input < project.inputs().size(); input++) {
      int index = Collections.binarySearch(sources, probe(project, input, file), Source.ORDER);
      if (index >= 0) {
        return sources.get(index);
      }
    }
    return null;
  }

  /**
   * Returns whether a deleted path was a folder of sources, as opposed to an editor's temporary
   * file.
   */
  private boolean holdsSources(Project project, Path gone) {
    for (int input = 0; input < project.inputs().size(); input++) {
      String prefix = probe(project, input, gone.toAbsolutePath().normalize()).key() + "/";
      if (!Files.isDirectory(project.inputs().get(input).folder())
          || sources.stream().anyMatch(source -> source.key().startsWith(prefix))) {
        return true;
      }
    }
    return false;
  }

  private static Source probe(Project project, int input, Path file) {
    Path root = project.inputs().get(input).folder().toAbsolutePath().normalize();
    String path = file.startsWith(root) ? root.relativize(file).toString() : "";
    return Source.of(input, path.replace(root.getFileSystem().getSeparator(), "/"), file, 0, 0);
  }
}
