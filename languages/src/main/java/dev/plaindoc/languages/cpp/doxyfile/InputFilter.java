package dev.plaindoc.languages.cpp.doxyfile;

import dev.plaindoc.api.importer.Glob;
import java.nio.file.Path;
import java.util.List;

/** Decides which files a Doxyfile selects. Paths are absolute. */
final class InputFilter {
  private static final List<String> USUAL_PATTERNS =
      List.of(
          "*.{c,cc,cxx,cpp,c++,cppm,ixx,inl,ipp,h,hh,hxx,hpp,h++,java,cs,php,inc,py,pyw,md,markdown,dox}");

  private final Path top;
  private final List<Path> inputs;
  private final List<Path> excluded;
  private final List<Glob> patterns;
  private final List<Glob> excludedPatterns;
  private final boolean recursive;

  InputFilter(Doxyfile settings) {
    top = settings.checkout().top();
    inputs = DoxygenProject.inputsOf(settings);
    excluded = settings.paths("EXCLUDE");
    patterns =
        globs(
            settings.list("FILE_PATTERNS").isEmpty() || settings.lacksItsInputs()
                ? USUAL_PATTERNS
                : settings.list("FILE_PATTERNS"));
    excludedPatterns = globs(settings.list("EXCLUDE_PATTERNS"));
    recursive = settings.isOn("RECURSIVE") || settings.lacksItsInputs();
  }

  /** A star crosses slashes, and a build variable at the start stands for some folder. */
  private static List<Glob> globs(List<String> patterns) {
    return patterns.stream()
        .map(pattern -> pattern.replaceFirst("^(?:@\\w++@|\\$[({]\\w++[)}])(?=/)", "*"))
        .map(pattern -> Glob.withClasses(pattern.replaceAll("\\*++", "**")))
        .toList();
  }

  /** Returns whether a folder may hold a file that is read. */
  boolean enters(Path folder) {
    return inputs.stream().anyMatch(input -> input.startsWith(folder))
        || (recursive && isListed(folder) && !isExcluded(folder));
  }

  /** Returns whether a file is read. Patterns do not apply to one that the inputs name. */
  boolean takes(Path file) {
    String name = String.valueOf(file.getFileName());
    return inputs.contains(file)
        ? !excluded.contains(file)
        : isListed(file)
            && !isExcluded(file)
            && patterns.stream().anyMatch(pattern -> pattern.matches(name));
  }

  /** What lies outside the repository is asked about only if the user has named it as an input. */
  private boolean isListed(Path path) {
    return !path.startsWith(top)
        || inputs.stream()
            .anyMatch(input -> recursive ? path.startsWith(input) : input.equals(path.getParent()));
  }

  /** The folders above the repository do not count, so that its place makes no difference. */
  private boolean isExcluded(Path path) {
    String name = String.valueOf(path.getFileName());
    String whole = path.toString().replace('\\', '/');
    String inside =
        "/" + top.getFileName() + "/" + top.relativize(path).toString().replace('\\', '/');
    return name.startsWith(".")
        || excluded.stream().anyMatch(path::startsWith)
        || excludedPatterns.stream()
            .anyMatch(
                pattern ->
                    pattern.matches(name)
                        || pattern.matches(inside)
                        || (pattern.matches(whole) && !pattern.matches(top + "/")));
  }
}
