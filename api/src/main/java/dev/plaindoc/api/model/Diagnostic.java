package dev.plaindoc.api.model;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A problem found in a source, a config file or a plugin. Immutable. */
public final class Diagnostic {
  /** How bad a problem is. */
  public enum Severity {
    /** The work went on. */
    WARNING,
    /** Part of the work could not be done. */
    ERROR,
    /** Nothing is wrong, but the user should know. */
    NOTE
  }

  private final Severity severity;
  private final String code;
  private final String file;
  private final int line;
  private final int column;
  private final String message;

  private Diagnostic(
      Severity severity, String code, String file, int line, int column, String message) {
    this.severity = severity;
    this.code = code;
    this.file = file;
    this.line = line;
    this.column = column;
    this.message = message;
  }

  /** Returns a warning. The file may be empty and the line 0. */
  public static Diagnostic warning(String code, String file, int line, String message) {
    return new Diagnostic(Severity.WARNING, code, file, line, 0, message);
  }

  /** Returns a note. The file may be empty and the line 0. */
  public static Diagnostic note(String code, String file, int line, String message) {
    return new Diagnostic(Severity.NOTE, code, file, line, 0, message);
  }

  /** Returns an error. The file may be empty and the line 0. */
  public static Diagnostic error(String code, String file, int line, String message) {
    return new Diagnostic(Severity.ERROR, code, file, line, 0, message);
  }

  /** Returns how bad the problem is. */
  public Severity severity() {
    return severity;
  }

  /** Returns a stable name for the kind of problem, such as {@code unresolved-link}. */
  public String code() {
    return code;
  }

  /** Returns the path of the file concerned, or an empty string. */
  public String file() {
    return file;
  }

  /** Returns the line, counted from 1, or 0 when the problem has none. */
  public int line() {
    return line;
  }

  /** Returns the place in the line, counted in {@code char}s from 1, or 0 when it has none. */
  public int column() {
    return column;
  }

  /** Returns this problem with its column. */
  public Diagnostic withColumn(int column) {
    return new Diagnostic(severity, code, file, line, column, message);
  }

  /** Returns the cause, in one line. */
  public String message() {
    return message;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && code.equals(that.code)
        && column == that.column
        && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, file, line, message);
  }

  /** Returns {@code path:line: severity: message}, without the parts that are missing. */
  @Override
  public String toString() {
    String place = file.isEmpty() ? "" : line > 0 ? file + ":" + line + ": " : file + ": ";
    return place + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
  }
}
