package dev.plaindoc.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.binary.Checksums;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that parsers read besides their source, such as manifests and includes. Each is read
 * once and cached, so an instance serves one run. Thread-safe.
 */
public final class NearbyFiles {
  private static final long LARGEST_BYTES = 16 << 20;

  /** Starts the location of a source in memory; any other is a path. */
  static final String IN_MEMORY = "memory:";

  /** Stands between a folder and an ending, in the location of a list of its files. */
  static final String LISTING = "/\0";

  /** The answer for a file that is there but is not read. Those for texts are odd. */
  private static final long REFUSED = 2;

  private final Project project;
  private final FileGate gate;
  private final List<Path> inputs = new ArrayList<>();
  private final Map<String, Boolean> existence = new ConcurrentHashMap<>();
  private final Map<String, Optional<String>> texts = new ConcurrentHashMap<>();
  private final Map<String, Diagnostic> problems = new ConcurrentHashMap<>();
  private final Map<String, Long> checksums = new ConcurrentHashMap<>();
  private final NearbyFolders folders;

  private final Map<Object, SharedResult> shared = new ConcurrentHashMap<>();
  private final Map<String, Boolean> heldGroups = new ConcurrentHashMap<>();

  /**
   * A file that a parse depends on, or a group of them that many parses do.
   *
   * @param location the file, or the name of the group
   * @param read whether the parser read its text, and did not just test that it exists
   * @param answer the checksum of the text or of the group, or 1 for a file that exists; 0 if there
   *     is none
   */
  public record Dependency(String location, boolean read, long answer, List<Dependency> group) {
    Dependency(String location, boolean read, long answer) {
      this(location, read, answer, List.of());
    }
  }

  private record SharedResult(Object result, Dependency dependency, List<Diagnostic> problems) {}

  /** Prepares for a run. */
  public NearbyFiles(Project project) {
    this(project, new FileGate(project));
  }

  /** Prepares for a run that has a gate already. */
  public NearbyFiles(Project project, FileGate gate) {
    this.project = project;
    this.gate = gate;
    project.inputs().forEach(input -> inputs.add(input.folder().toAbsolutePath().normalize()));
    folders = new NearbyFolders(inputs, gate);
  }

  /** Returns the view for parsing one source, given its input (-1 for one in memory) and path. */
  public Visit around(int input, String path) {
    return new Visit(input, path);
  }

  /** Returns whether a dependency is unchanged. */
  public boolean holds(Dependency dependency) {
    return dependency.group.isEmpty()
        ? answer(dependency.location, dependency.read) == dependency.answer
        : heldGroups.computeIfAbsent(
            dependency.location, key -> dependency.group.stream().allMatch(this::holds));
  }

  private long answer(String location, boolean read) {
    if (!read) {
      return exists(location) ? 1 : 0;
    }
    return checksums.computeIfAbsent(
        location,
        key ->
            text(key)
                .map(text -> Checksums.of(text) | 1)
                .orElse(problems.containsKey(key) ? REFUSED : 0));
  }

  private boolean exists(String location) {
    return existence.computeIfAbsent(
        location,
        key ->
            key.startsWith(IN_MEMORY)
                ? project.sources().containsKey(key.substring(IN_MEMORY.length()))
                : fileAt(key) != null);
  }

  private Optional<String> text(String location) {
    return texts.computeIfAbsent(location, this::load);
  }

  private Optional<String> load(String location) {
    int mark = location.indexOf(LISTING);
    if (mark >= 0) {
      String ending = location.substring(mark + LISTING.length());
      return Optional.of(
          namesIn(location.substring(0, mark)).stream()
              .filter(name -> name.endsWith(ending))
              .sorted()
              .collect(Collectors.joining("\n")));
    }
    if (location.startsWith(IN_MEMORY)) {
      return Optional.ofNullable(project.sources().get(location.substring(IN_MEMORY.length())))
          .map(text -> TextFile.of(text.getBytes(UTF_8)).text());
    }
    Path file = fileAt(location);
    try {
      if (file == null) {
        return Optional.empty();
      }
      if (Files.size(file) > LARGEST_BYTES) {
        problems.put(
            location,
            Diagnostic.warning(
                "too-large", FileGate.shown(file), 0, "not included: over the limit of 16 MB"));
        return Optional.empty();
      }
      TextFile text = Encodings.decode(project, file, Files.readAllBytes(file));
      Encodings.problem(file, text).ifPresent(problem -> problems.put(location, problem));
      return Optional.of(text.text());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private List<String> namesIn(String folder) {
    if (folder.startsWith(IN_MEMORY)) {
      String prefix = folder.equals(IN_MEMORY) ? "" : folder.substring(IN_MEMORY.length()) + "/";
      return project.sources().keySet().stream()
          .filter(path -> path.startsWith(prefix) && path.indexOf('/', prefix.length()) < 0)
          .map(path -> path.substring(prefix.length()))
          .toList();
    }
    int colon = folder.indexOf(':');
    Path input = inputs.get(Integer.parseInt(folder, 0, colon, 10));
    Path place = input.getFileSystem().getPath(folder.substring(colon + 1));
    try (Stream<Path> entries = Files.list(place)) {
      return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  /**
   * Returns a regular file, unless the gate refuses it. A manifest above the inputs gives only
   * names, and is read unless it is a link.
   */
  private @Nullable Path fileAt(String location) {
    int colon = location.indexOf(':');
    Path input = inputs.get(Integer.parseInt(location, 0, colon, 10));
    try {
      Path file = input.getFileSystem().getPath(location.substring(colon + 1));
      if (!Files.isRegularFile(file)) {
        return null;
      }
      if (!gate.surrounds(file)) {
        return Files.isSymbolicLink(file) ? null : file;
      }
      Optional<Diagnostic> refusal = gate.judge(file).warning(file);
      refusal.ifPresent(problem -> problems.put(location, problem));
      return refusal.isEmpty() ? file : null;
    } catch (InvalidPathException unusable) {
      return null;
    }
  }

  /**
   * Gives access to nearby files while one source is parsed, and records the dependencies. Not
   * thread-safe.
   */
  public final class Visit {
    private final int input;
    private final String path;
    private Map<String, Dependency> lookedFor = new LinkedHashMap<>();
    private Map<String, Dependency> read = new LinkedHashMap<>();
    private final List<Diagnostic> sharedProblems = new ArrayList<>(0);

    private Visit(int input, String path) {
      this.input = input;
      this.path = path;
    }

    /** Returns the folder that holds the source. */
    public Directory directory() {
      if (input < 0) {
        List<String> segments = List.of(path.split("/", -1));
        return NearbyFolders.inMemory(this, segments.subList(0, segments.size() - 1));
      }
      Path folder = inputs.get(input);
      try {
        int slash = path.lastIndexOf('/');
        return folders.onDisk(
            this, input, slash < 0 ? folder : folder.resolve(path.substring(0, slash)));
      } catch (InvalidPathException garbled) {
        return folders.onDisk(this, input, folder);
      }
    }

    /** Returns a folder that the project's settings name. */
    public Directory folder(Path folder) {
      return input < 0
          ? directory()
          : folders.onDisk(this, input, folder.toAbsolutePath().normalize());
    }

    /** Returns those of some folders that are in the inputs, and then the inputs. */
    public List<Directory> includeFolders(List<Path> stated) {
      return input < 0
          ? List.of()
          : Stream.concat(stated.stream().filter(folders::isInInputs), inputs.stream())
              .map(this::folder)
              .toList();
    }

    /** Returns the warnings about the files that were asked for: refused, too large or garbled. */
    public List<Diagnostic> problems() {
      return Stream.concat(sharedProblems.stream(), read.keySet().stream().map(problems::get))
          .filter(Objects::nonNull)
          .toList();
    }

    /** Returns what some work gave for the first source that asked, and depends on what it read. */
    public Object shared(Object key, Supplier<?> work) {
      SharedResult known = shared.computeIfAbsent(key, same -> record(work));
      if (!known.dependency.group.isEmpty()) {
        read.put(known.dependency.location, known.dependency);
      }
      sharedProblems.addAll(known.problems);
      return known.result;
    }

    private SharedResult record(Supplier<?> work) {
      Map<String, Dependency> ownLookedFor = lookedFor;
      Map<String, Dependency> ownRead = read;
      lookedFor = new LinkedHashMap<>();
      read = new LinkedHashMap<>();
      try {
        Object result = work.get();
        List<Dependency> group = dependencies();
        long sum = 0;
        for (Dependency each : group) {
          sum = Checksums.mix(Checksums.mix(sum, Checksums.of(each.location)), each.answer);
        }
        List<Diagnostic> met =
            read.keySet().stream().map(problems::get).filter(Objects::nonNull).toList();
        return new SharedResult(
            result, new Dependency(Long.toHexString(sum), true, sum, group), met);
      } finally {
        lookedFor = ownLookedFor;
        read = ownRead;
      }
    }

    /** Returns the dependencies recorded so far. */
    public List<Dependency> dependencies() {
      List<Dependency> all = new ArrayList<>(lookedFor.values());
      all.addAll(read.values());
      return List.copyOf(all);
    }

    boolean has(@Nullable String location) {
      if (location != null) {
        lookedFor.put(location, new Dependency(location, false, answer(location, false)));
      }
      return location != null && exists(location);
    }

    Optional<String> read(@Nullable String location) {
      if (location == null) {
        return Optional.empty();
      }
      read.put(location, new Dependency(location, true, answer(location, true)));
      return text(location);
    }
  }
}
