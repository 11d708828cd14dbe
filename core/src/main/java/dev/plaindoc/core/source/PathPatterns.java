package dev.plaindoc.core.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Some {@link Glob}s. One with a slash matches the path from the input folder, any other the name.
 */
public final class PathPatterns {
  private final List<Glob> globs = new ArrayList<>();
  private final BitSet ofPaths = new BitSet();

  /** Reads the patterns. */
  public PathPatterns(List<String> patterns) {
    for (String pattern : patterns) {
      String slashed = pattern.replace('\\', '/').replaceAll("^\\./|/+$", "");
      ofPaths.set(globs.size(), slashed.contains("/"));
      globs.add(new Glob(slashed.startsWith("/") ? slashed.substring(1) : slashed));
    }
  }

  /** Returns the position of the first pattern that a path matches, or -1. */
  public int indexOf(String path) {
    String name = globs.isEmpty() ? path : path.substring(path.lastIndexOf('/') + 1);
    for (int i = 0; i < globs.size(); i++) {
      if (globs.get(i).matches(ofPaths.get(i) ? path : name)) {
        return i;
      }
    }
    return -1;
  }
}
