package dev.plaindoc.core.source;

import dev.plaindoc.api.importer.Glob;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Some {@link Glob}s. One with a slash matches the path from the input folder, any other the name.
 * One that starts with {@code !} says that a file, or all in a folder, does not match.
 */
public final class PathPatterns {
  private final List<Glob> globs = new ArrayList<>();
  private final BitSet ofPaths = new BitSet();
  private final BitSet negated = new BitSet();

  /** Reads the patterns. */
  public PathPatterns(List<String> patterns) {
    this(patterns, true);
  }

  /** Reads patterns in which {@code !} is part of a name. */
  static PathPatterns ofExclusions(List<String> patterns) {
    return new PathPatterns(patterns, false);
  }

  private PathPatterns(List<String> patterns, boolean negations) {
    for (String pattern : patterns) {
      boolean not = negations && pattern.startsWith("!");
      negated.set(globs.size(), not);
      String slashed =
          pattern.substring(not ? 1 : 0).replace('\\', '/').replaceAll("^\\./|/+$", "");
      ofPaths.set(globs.size(), slashed.contains("/"));
      globs.add(Glob.of(slashed.startsWith("/") ? slashed.substring(1) : slashed));
    }
  }

  /** Returns the position of the first pattern that a path matches, or -1. */
  public int indexOf(String path) {
    String name = globs.isEmpty() ? path : path.substring(path.lastIndexOf('/') + 1);
    for (int i = 0; i < globs.size(); i++) {
      if (negated.get(i) ? covers(i, path) : globs.get(i).matches(ofPaths.get(i) ? path : name)) {
        return negated.get(i) ? -1 : i;
      }
    }
    return -1;
  }

  /** Returns whether a pattern matches a path or a folder on it. */
  private boolean covers(int pattern, String path) {
    for (int end = path.length(); end > 0; ) {
      int slash = path.lastIndexOf('/', end - 1);
      if (globs.get(pattern).matches(path.substring(ofPaths.get(pattern) ? 0 : slash + 1, end))) {
        return true;
      }
      end = slash;
    }
    return false;
  }
}
