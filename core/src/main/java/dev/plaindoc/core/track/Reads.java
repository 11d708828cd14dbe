package dev.plaindoc.core.track;

import dev.plaindoc.api.model.Diagnostic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What one call of a builder has looked at, and so depends on. Not thread-safe. */
public final class Reads {
  private final IntMasks pages = new IntMasks();
  private final IntMasks names = new IntMasks();
  private final Map<Path, FileStamp> files = new HashMap<>();
  private final Map<Path, Boolean> admissions = new HashMap<>(0);
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private int globalParts;

  /** See {@link Tracker#answers}. */
  final Map<Object, Object> answers = new HashMap<>();

  /** Stands for these reads, and holds on to none of them. */
  final Object token = new Object();

  void add(int[] pairs, int[] hashes, int wholes, Map<Path, FileStamp> stamps) {
    for (int i = 0; i < pairs.length; i += 2) {
      pages.add(pairs[i], pairs[i + 1]);
    }
    for (int hash : hashes) {
      names.add(hash, 1);
    }
    globalParts |= wholes;
    if (!stamps.isEmpty()) {
      stamps.forEach(
          (file, stamp) ->
              files.merge(
                  file, stamp, (one, other) -> one.equals(FileStamp.PRESENT) ? other : one));
    }
  }

  void page(int page, int facet) {
    pages.add(page, 1 << facet);
  }

  void name(String segment) {
    names.add(segment.hashCode(), 1);
  }

  void whole(GlobalPart whole) {
    globalParts |= whole.bit();
  }

  /**
   * Returns pairs of ints: the index of each part that was read, and the mask of its {@link Facet}s
   * that were.
   */
  public int[] pages() {
    return pages.pairs();
  }

  /** Returns the hash codes of the names that were looked up, whether or not they were found. */
  public int[] names() {
    return names.keys();
  }

  /** Returns the mask of the {@link GlobalPart}s that were read. */
  public int globalParts() {
    return globalParts;
  }

  /** Returns the files other than sources that were read or looked for. */
  public Map<Path, FileStamp> files() {
    return files;
  }

  /** Returns whether each file that was to be published could be. */
  public Map<Path, Boolean> admissions() {
    return admissions;
  }

  /** Returns the problems that were met. */
  public Set<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
