package dev.plaindoc.core.resolve;

import dev.plaindoc.api.project.Project;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Says which input a path is in, at a cost that does not grow with their number: a monorepo has
 * hundreds. Paths are absolute and normal. Immutable.
 */
final class InputFolders {
  private final List<Path> folders;
  private final boolean discovered;
  private final Map<Path, Integer> positions = new HashMap<>();
  private final Set<Path> ancestors = new HashSet<>();

  InputFolders(Project project) {
    folders =
        project.inputs().stream()
            .map(input -> input.folder().toAbsolutePath().normalize())
            .toList();
    discovered = project.discovery().isPresent();
    for (int i = 0; i < folders.size(); i++) {
      positions.putIfAbsent(folders.get(i), i);
      for (Path above = folders.get(i); above != null; above = above.getParent()) {
        ancestors.add(above);
      }
    }
  }

  Path get(int input) {
    return folders.get(input);
  }

  /** Returns the position of the first input that holds a path, or -1. */
  int holding(Path path) {
    int first = -1;
    for (Path above = path; above != null; above = above.getParent()) {
      int input = positions.getOrDefault(above, -1);
      first = input >= 0 && (first < 0 || input < first) ? input : first;
    }
    return first;
  }

  /** Returns whether a folder is an input, or has one under it. */
  boolean anyUnder(Path folder) {
    return ancestors.contains(folder);
  }

  /**
   * Returns the inputs that a path in a file may start from: all that the user has named, or else
   * the first and those that hold the file.
   */
  List<Path> near(Path file) {
    if (!discovered || folders.isEmpty()) {
      return folders;
    }
    Stream<Path> holders =
        Stream.iterate(file.toAbsolutePath().normalize(), above -> above != null, Path::getParent)
            .filter(positions::containsKey);
    return Stream.concat(Stream.of(folders.get(0)), holders).distinct().toList();
  }
}
