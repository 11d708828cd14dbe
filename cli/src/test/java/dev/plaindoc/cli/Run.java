package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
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

  /** Runs the command here, or the program that PLAINDOC_EXECUTABLE names. */
  static Run of(Path folder, String line) {
    Run run = new Run(false);
    String executable = System.getenv("PLAINDOC_EXECUTABLE");
    run.status =
        executable == null
            ? Main.run(words(folder, line), run.terminal)
            : run.start(executable, words(folder, line));
    return run;
  }

  private int start(String executable, List<String> words) {
    try {
      Path errors = Files.createTempFile("plaindoc", ".err");
      Process process =
          new ProcessBuilder(Stream.concat(Stream.of(executable), words.stream()).toList())
              .redirectError(errors.toFile())
              .start();
      process.getInputStream().transferTo(out);
      int status = process.onExit().join().exitValue();
      err.write(Files.readAllBytes(errors));
      Files.delete(errors);
      return status;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  String out() {
    return out.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  String err() {
    return err.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
