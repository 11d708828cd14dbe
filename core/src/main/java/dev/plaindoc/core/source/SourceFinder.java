package dev.plaindoc.core.source;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.Configuration;
import dev.plaindoc.core.config.Languages;
import dev.plaindoc.core.source.FileGate.Verdict;
import dev.plaindoc.core.track.FileStamp;
import dev.plaindoc.core.work.ErrorMessages;
import dev.plaindoc.core.work.Workers;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks the input folders for the files that some language may claim. */
public final class SourceFinder {
  private final Project project;
  private final Languages languages;
  private final Exclusions exclusions;
  private final GeneratedFiles generated;
  private final FileGate gate;
  private final @Nullable ToolConfig choice;
  private final List<Diagnostic> problems;
  private final List<Source> sources = new ArrayList<>();
  private PathPatterns wanted = new PathPatterns(List.of());
  private final Set<Object> visited = new HashSet<>();

  /**
   * The folders still to walk. Those behind symbolic links come last, so that a file is found under
   * its real path.
   */
  private final Deque<PendingFolder> pending = new ArrayDeque<>();

  private record PendingFolder(Path shown, Path absolute, String prefix) {}

  private SourceFinder(Project project, Configuration configuration, List<Diagnostic> problems) {
    this.project = project;
    this.languages = configuration.languages();
    this.exclusions = new Exclusions(project);
    this.generated = new GeneratedFiles(project);
    this.choice = configuration.tool().orElse(null);
    this.gate = new FileGate(project);
    this.problems = problems;
  }

  /**
   * Returns the sources, sorted by input and path.
   *
   * @param problems takes a warning for each file or folder that cannot be read
   * @throws ConfigException if an input folder is missing, or is an output folder too
   */
  static List<Source> find(
      Project project, Configuration configuration, List<Diagnostic> problems) {
    requireFolders(project);
    SourceFinder finder = new SourceFinder(project, configuration, problems);
    project
        .sources()
        .forEach((path, text) -> finder.sources.add(Source.of(-1, path, null, text.length(), 0)));
    for (int input = 0; input < project.inputs().size(); input++) {
      finder.walk(input);
    }
    problems.addAll(finder.gate.problems());
    finder.sources.sort(Source.ORDER);
    return finder.sources;
  }

  private static void requireFolders(Project project) {
    List<Diagnostic> wrong = new ArrayList<>();
    for (Input input : project.inputs()) {
      if (!Files.isDirectory(input.folder())) {
        String message =
            Files.exists(input.folder()) ? "the input is not a folder" : "no such input folder";
        wrong.add(Diagnostic.error("missing-folder", input.folder().toString(), 0, message));
      } else if (isOutput(project, input.folder())) {
        String message =
            "the input folder is an output folder too; name another, which may lie inside it";
        wrong.add(Diagnostic.error("config", input.folder().toString(), 0, message));
      }
    }
    if (!wrong.isEmpty()) {
      throw new ConfigException(wrong);
    }
  }

  /** Pages would replace the sources that have their names, and be read as sources next time. */
  private static boolean isOutput(Project project, Path folder) {
    for (Output output : project.outputs()) {
      try {
        if (Files.exists(output.folder()) && Files.isSameFile(output.folder(), folder)) {
          return true;
        }
      } catch (IOException unreadable) {
        // The build reports an output folder that it cannot use.
      }
    }
    return false;
  }

  private void walk(int input) {
    Path root = project.inputs().get(input).folder();
    generated.enterParentsOf(root.toAbsolutePath().normalize());
    List<String> patterns = project.inputs().get(input).includedPatterns();
    wanted = new PathPatterns(patterns);
    if (!patterns.isEmpty()) {
      // An earlier input may have walked the same folders for other files.
      visited.clear();
    }
    Path absolute = root.toAbsolutePath().normalize();
    if (!isRefused(root, gate.judge(root))) {
      pending.add(new PendingFolder(root, absolute, ""));
    }
    while (!pending.isEmpty()) {
      Workers.checkCancelled();
      PendingFolder folder = pending.removeFirst();
      try {
        if (visited.add(folder.shown.toRealPath())) {
          list(input, folder);
        } else if (!folder.prefix.isEmpty() && isLoop(folder.shown)) {
          warn(folder.shown, "the link leads back to a folder above it, and is not followed");
        }
      } catch (IOException | DirectoryIteratorException failure) {
        warn(folder.shown, "the folder cannot be read: " + ErrorMessages.of(failure));
      }
    }
  }

  private static boolean isLoop(Path link) throws IOException {
    return requireNonNull(link.getParent()).toRealPath().startsWith(link.toRealPath());
  }

  private void list(int input, PendingFolder folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder.shown)) {
      for (Path entry : stream) {
        entries.add(entry);
      }
    }
    generated.enter(folder.absolute, entries);
    Collections.sort(entries);
    for (Path entry : entries) {
      visit(input, folder, entry);
    }
  }

  private void visit(int input, PendingFolder folder, Path entry) {
    Path fileName = entry.getFileName();
    String spelling = fileName.toString();
    String name = SourcePaths.isGarbled(spelling) ? SourcePaths.nameOf(entry) : spelling;
    String path = folder.prefix.concat(name);
    Path absolute = folder.absolute.resolve(fileName);
    if (generated.contains(absolute) || exclusions.excludes(absolute, path, name)) {
      return;
    }
    boolean known = languages.forPath(path) != null;
    try {
      BasicFileAttributes found =
          Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      boolean isLink = found.isSymbolicLink();
      if ((found.isRegularFile() && !known && !languages.needsShebang(name))
          || gate.judge(absolute, found.isDirectory(), false) == Verdict.IGNORED) {
        return;
      }
      found = isLink ? Files.readAttributes(entry, BasicFileAttributes.class) : found;
      if (choice != null
          && project.inputs().get(input).includedPatterns().isEmpty()
          && !(found.isDirectory() ? choice.enters(absolute) : choice.takes(absolute))) {
        return;
      }
      if (found.isDirectory()) {
        PendingFolder inner = new PendingFolder(entry, absolute, path + "/");
        if (!isLink) {
          pending.addFirst(inner);
        } else if (!isRefused(entry, gate.judge(absolute, true, true))) {
          pending.addLast(inner);
        }
      } else if (found.isRegularFile()
          && (known || languages.needsShebang(name))
          && isWanted(input, path)
          && !(isLink && isRefused(entry, gate.judge(absolute, false, true)))) {
        sources.add(Source.of(input, path, entry, found.size(), FileStamp.timeOf(entry, found)));
      }
    } catch (IOException failure) {
      boolean dangling = failure instanceof NoSuchFileException && Files.isSymbolicLink(entry);
      if ((known || !dangling) && isWanted(input, path)) {
        warn(
            entry,
            dangling ? "the link leads nowhere" : "cannot be read: " + ErrorMessages.of(failure));
      }
    }
  }

  private boolean isRefused(Path path, Verdict verdict) {
    verdict.warning(path).ifPresent(problems::add);
    return verdict != Verdict.ADMITTED;
  }

  private boolean isWanted(int input, String path) {
    return project.inputs().get(input).includedPatterns().isEmpty() || wanted.indexOf(path) >= 0;
  }

  private void warn(Path file, String message) {
    problems.add(Diagnostic.warning("unreadable", file.toString(), 0, message));
  }
}
