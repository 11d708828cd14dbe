package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.model.Diagnostic;
import java.io.Console;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that the command prints: progress and results on one stream, problems on the other. */
final class Terminal implements Listener {
  private static final int BAR_WIDTH = 24;

  private final PrintStream out;
  private final PrintStream err;
  private boolean bar;
  private boolean quiet;

  private boolean stackTraces;
  private boolean progressLines = true;
  private @Nullable Phase phase;
  private int drawnPercent = -1;
  private int drawnWidth;

  /**
   * Wraps the two streams.
   *
   * @param interactive whether a person watches, so that a bar may be drawn over itself
   */
  Terminal(PrintStream out, PrintStream err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.bar = interactive;
  }

  static Terminal ofProcess() {
    if (Charset.defaultCharset().name().equals("US-ASCII")) {
      // In the C locale Java would print a question mark for every accent.
      return new Terminal(
          new PrintStream(System.out, true, UTF_8),
          new PrintStream(System.err, true, UTF_8),
          isTerminal());
    }
    return new Terminal(System.out, System.err, isTerminal());
  }

  /** From Java 22 to 24 there is a console even in a pipe, and a method to tell the difference. */
  private static boolean isTerminal() {
    Optional<Console> console = Optional.ofNullable(System.console());
    if (console.isEmpty() || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console.get()));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  synchronized void configure(Arguments arguments) {
    quiet = arguments.has(Flag.QUIET);

    progressLines = arguments.command().builds();
    stackTraces = arguments.has(Flag.STACK_TRACE);
  }

  /** Prints what the user asked for, even when quiet. */
  synchronized void print(String text) {
    clearProgress();
    out.println(text);
  }

  /** Prints a line of commentary. */
  synchronized void say(String line) {
    if (!quiet) {
      print(printable(line));
    }
  }

  synchronized void error(String message) {
    clearProgress();
    err.println("plaindoc: error: " + printable(message));
  }

  synchronized void show(List<Diagnostic> diagnostics) {
    StringBuilder lines = new StringBuilder();
    for (Diagnostic diagnostic : diagnostics) {
      if (quiet && diagnostic.severity() == Diagnostic.Severity.NOTE) {
        continue;
      }
      lines.append(diagnostic.file().isEmpty() ? "plaindoc: " : "");
      lines.append(printable(diagnostic.toString())).append(System.lineSeparator());
    }
    clearProgress();
    err.print(lines);
    err.flush();
  }

  /** Text from a source or a file name must not move the cursor or start a line of its own. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
    }
    return new String(characters);
  }

  /**
   * Shows only the "waiting" notice at once. The commands show all other diagnostics together at
   * the end.
   */
  @Override
  public void diagnostic(Diagnostic diagnostic) {
    if (diagnostic.code().equals("waiting")) {
      show(List.of(diagnostic));
    }
  }

  @Override
  public synchronized void failure(Throwable cause) {
    if (stackTraces) {
      clearProgress();
      cause.printStackTrace(err);
    }
  }

  /** Leaves only the closing lines in the log of a watcher. */
  synchronized void hideProgress() {
    progressLines = false;
    bar = false;
  }

  @Override
  public synchronized void progress(Phase now, int done, int total) {
    if (quiet || total <= 0) {
      return;
    }
    int percent = (int) (100L * Math.min(done, total) / total);
    if (bar && (now != phase || percent != drawnPercent)) {
      int filled = percent * BAR_WIDTH / 100;
      String filling = "=".repeat(filled) + " ".repeat(BAR_WIDTH - filled);
      draw(label(now) + " [" + filling + "] " + done + "/" + total);
    } else if (!bar && progressLines && now != phase) {
      out.println(
          now == Phase.PARSE ? "Reading " + ClosingLine.count(total, "file") : label(now).trim());
    }
    phase = now;
    drawnPercent = percent;
  }

  private static String label(Phase phase) {
    return switch (phase) {
      case PARSE -> "Reading ";
      case RESOLVE -> "Linking ";
      case BUILD -> "Building";
    };
  }

  private void draw(String line) {
    out.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
    out.flush();
    drawnWidth = line.length();
  }

  private void clearProgress() {
    if (drawnWidth > 0) {
      draw("");
      out.print('\r');
      out.flush();
    }
  }
}
