package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One use of the command, with what it printed. */
final class Run {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  final Terminal terminal;
  int status = -1;

  Run(boolean interactive) {
    terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), interactive);
  }

  /** Splits a command line at its spaces, with a folder in place of each tilde. */
  static List<String> words(Path folder, String line) {
    return Stream.of(line.split(" ")).map(word -> word.replace("~", folder.toString())).toList();
  }

  static Run of(Path folder, String line) {
    Run run = new Run(false);
    run.status = Main.run(words(folder, line), run.terminal);
    return run;
  }

  String out() {
    return out.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  String err() {
    return err.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
