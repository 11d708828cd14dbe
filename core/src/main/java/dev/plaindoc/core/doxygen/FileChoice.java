package dev.plaindoc.core.doxygen;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Decides which files a Doxyfile selects. Paths are absolute. */
public final class FileChoice {
  private static final List<String> USUAL_PATTERNS =
      Stream.of(
              "c cc cxx cpp c++ cppm ixx inl ipp h hh hxx hpp h++ java cs php inc py pyw md markdown dox"
                  .split(" "))
          .map(extension -> "*." + extension)
          .toList();

  private final List<Path> inputs;
  private final List<Path> excluded;
  private final List<String> patterns;
  private final List<String> excludedPatterns;
  private final boolean recursive;

  FileChoice(Doxyfile settings) {
    inputs = DoxygenProject.inputsOf(settings);
    excluded = settings.paths("EXCLUDE");
    patterns =
        settings.list("FILE_PATTERNS").isEmpty() || settings.lacksItsInputs()
            ? USUAL_PATTERNS
            : settings.list("FILE_PATTERNS");
    excludedPatterns = settings.list("EXCLUDE_PATTERNS");
    recursive = settings.isOn("RECURSIVE", false) || settings.lacksItsInputs();
  }

  /** Returns whether a folder may hold a file that is read. */
  public boolean enters(Path folder) {
    return inputs.stream()
        .anyMatch(
            input ->
                input.startsWith(folder)
                    || (recursive
                        && folder.startsWith(input)
                        && !isExcluded(folder)
                        && !String.valueOf(folder.getFileName()).startsWith(".")));
  }

  /** Returns whether a file is read. */
  public boolean takes(Path file) {
    String name = String.valueOf(file.getFileName());
    boolean listed =
        inputs.stream()
            .anyMatch(input -> recursive ? file.startsWith(input) : input.equals(file.getParent()));
    return inputs.contains(file)
        || (listed
            && !isExcluded(file)
            && patterns.stream().anyMatch(pattern -> Wildcards.matches(pattern, name)));
  }

  private boolean isExcluded(Path path) {
    String whole = path.toString().replace('\\', '/');
    String name = String.valueOf(path.getFileName());
    return excluded.stream().anyMatch(path::startsWith)
        || excludedPatterns.stream()
            .anyMatch(
                pattern -> Wildcards.matches(pattern, whole) || Wildcards.matches(pattern, name));
  }
}
