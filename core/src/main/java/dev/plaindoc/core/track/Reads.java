package dev.plaindoc.core.track;

import dev.plaindoc.api.model.Diagnostic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What one call of a builder has looked at, and so depends on. Not thread-safe. */
public final class Reads {
  private final IntMasks questions = new IntMasks();
  private final Map<Path, FileStamp> files = new HashMap<>();
  private final Map<Path, Boolean> admissions = new HashMap<>(0);
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  /** See {@link Tracker#answers}. */
  final Map<Object, Object> answers = new HashMap<>();

  /** Tells these reads from the others of their tracker; 0 until they are first recorded. */
  long serial;

  void add(int[] asked, Map<Path, FileStamp> stamps) {
    questions.addAll(asked);
    if (!stamps.isEmpty()) {
      stamps.forEach(
          (file, stamp) ->
              files.merge(
                  file, stamp, (one, other) -> one.equals(FileStamp.PRESENT) ? other : one));
    }
  }

  void ask(int subject, int bit) {
    questions.add(subject, bit);
  }

  /** Returns pairs of ints: the number of a subject, and a bit for each query about it. */
  public int[] questions() {
    return questions.pairs();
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
