package dev.plaindoc.core.parse;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.core.work.ErrorMessages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the problems of one file. Not thread-safe. */
public final class FileProblems {
  private final String file;
  private final Listener listener;
  private final List<Diagnostic> diagnostics;
  private final Set<String> noted;

  /** Creates an empty list. Only exceptions are passed to the listener. */
  public FileProblems(String file, Listener listener) {
    this(file, listener, new ArrayList<>(), new HashSet<>());
  }

  private FileProblems(
      String file, Listener listener, List<Diagnostic> diagnostics, Set<String> noted) {
    this.file = file;
    this.listener = listener;
    this.diagnostics = diagnostics;
    this.noted = noted;
  }

  /**
   * Returns a view that adds to this list in the name of a file at a path from this one's folder.
   */
  FileProblems inIncluded(String path) {
    Path included = Path.of(file).resolveSibling(path).normalize();
    String shown =
        (Path.of(file).startsWith(".") ? Path.of(".").resolve(included) : included).toString();
    return new FileProblems(shown, listener, diagnostics, noted);
  }

  /** Adds a warning. */
  public void warn(String code, int line, String message) {
    diagnostics.add(Diagnostic.warning(code, file, line, message));
  }

  /** Adds a note, unless the file has it already. */
  public void note(String code, int line, String message) {
    if (noted.add(message)) {
      diagnostics.add(Diagnostic.note(code, file, line, message));
    }
  }

  /** Adds a problem, which may be that of a file which this one includes. */
  public void add(Diagnostic problem) {
    diagnostics.add(problem);
  }

  /** Adds a warning with its column. */
  public void warn(String code, int line, int column, String message) {
    diagnostics.add(Diagnostic.warning(code, file, line, message).withColumn(column));
  }

  /** Adds a warning that some code has thrown an exception. */
  public void failed(String what, Throwable cause) {
    warn("failure", 0, "the " + what + " failed: " + ErrorMessages.of(cause));
    listener.failure(cause);
  }

  /** Returns the problems in the order of their lines. */
  public List<Diagnostic> diagnostics() {
    diagnostics.sort(Comparator.comparingInt(Diagnostic::line));
    return List.copyOf(diagnostics);
  }
}
