package dev.plaindoc.core.source;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.core.source.NearbyFiles.Visit;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The folders that parsers see. Each turns a relative path into a location of {@link NearbyFiles},
 * and gives none for a path that leads out of the inputs. Thread-safe.
 */
final class NearbyFolders {
  private final List<Path> inputs;
  private final FileGate gate;
  private final Map<Path, Map<String, String>> resolved = new ConcurrentHashMap<>();
  private final Map<Path, Boolean> repositoryTops = new ConcurrentHashMap<>();

  NearbyFolders(List<Path> inputs, FileGate gate) {
    this.inputs = inputs;
    this.gate = gate;
  }

  Directory onDisk(Visit visit, int input, Path folder) {
    return new OnDisk(visit, input, folder);
  }

  static Directory inMemory(Visit visit, List<String> segments) {
    return new InMemory(visit, segments);
  }

  boolean isInInputs(Path file) {
    return gate.surrounds(file) || inputs.contains(file);
  }

  private abstract static class Folder implements Directory {
    final Visit visit;

    Folder(Visit visit) {
      this.visit = visit;
    }

    abstract String location();

    abstract @Nullable String locate(String path);

    @Override
    public boolean hasFile(String path) {
      return visit.has(locate(path));
    }

    @Override
    public Optional<String> read(String path) {
      return visit.read(locate(path));
    }

    @Override
    public List<String> filesEndingIn(String ending) {
      return visit.read(location() + NearbyFiles.LISTING + ending).orElse("").lines().toList();
    }
  }

  private final class OnDisk extends Folder {
    private final int input;
    private final Path folder;

    OnDisk(Visit visit, int input, Path folder) {
      super(visit);
      this.input = input;
      this.folder = folder;
    }

    @Override
    public String name() {
      return Objects.toString(folder.getFileName(), "");
    }

    /**
     * Returns the parent folder, unless this is the repository's root. A repository inside an
     * input, such as a submodule, does not count as a root.
     */
    @Override
    public Optional<Directory> parent() {
      Path parent = folder.getParent();
      boolean top =
          parent == null
              || (!parent.startsWith(inputs.get(input))
                  && repositoryTops.computeIfAbsent(
                      folder, key -> Files.exists(key.resolve(".git"))));
      return top ? Optional.empty() : Optional.of(new OnDisk(visit, input, requireNonNull(parent)));
    }

    @Override
    String location() {
      return input + ":" + folder;
    }

    /** The files of a folder ask for the same paths, and working one out is slow. */
    @Override
    @Nullable String locate(String path) {
      String file =
          resolved
              .computeIfAbsent(folder, key -> new ConcurrentHashMap<>())
              .computeIfAbsent(path, this::resolve);
      return file.isEmpty() ? null : input + ":" + file;
    }

    private String resolve(String path) {
      try {
        Path file = folder.resolve(path).normalize();
        return folder.equals(file.getParent()) || isInInputs(file) ? file.toString() : "";
      } catch (InvalidPathException unusable) {
        return "";
      }
    }
  }

  private static final class InMemory extends Folder {
    private final List<String> segments;

    InMemory(Visit visit, List<String> segments) {
      super(visit);
      this.segments = segments;
    }

    @Override
    public String name() {
      return segments.isEmpty() ? "" : segments.get(segments.size() - 1);
    }

    @Override
    public Optional<Directory> parent() {
      return segments.isEmpty()
          ? Optional.empty()
          : Optional.of(new InMemory(visit, segments.subList(0, segments.size() - 1)));
    }

    @Override
    String location() {
      return NearbyFiles.IN_MEMORY + String.join("/", segments);
    }

    @Override
    @Nullable String locate(String path) {
      Deque<String> place = new ArrayDeque<>(segments);
      for (String segment : path.split("/", -1)) {
        if (segment.equals("..") && place.pollLast() == null) {
          return null;
        } else if (!"..".startsWith(segment)) {
          place.add(segment);
        }
      }
      return NearbyFiles.IN_MEMORY + String.join("/", place);
    }
  }
}
