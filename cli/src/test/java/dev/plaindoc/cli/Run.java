package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * One use of the command, with what it printed. It runs in this process, or as the program that
 * PLAINDOC_EXECUTABLE names.
 */
final class Run implements AutoCloseable {
  private static final String EXECUTABLE = System.getenv("PLAINDOC_EXECUTABLE");

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  final Terminal terminal;
  volatile int status = -1;
  private Thread background;

  Run(boolean interactive) {
    terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), interactive);
  }

  /** Splits a command line at its spaces, with a folder in place of each tilde. */
  static List<String> words(Path folder, String line) {
    return Stream.of(line.split(" ")).map(word -> word.replace("~", folder.toString())).toList();
  }

  /** Runs the command to its end. */
  static Run of(Path folder, String line) {
    return of(words(folder, line), Map.of());
  }

  static Run of(List<String> words, Map<String, String> variables) {
    Run run = new Run(false);
    run.execute(words, variables);
    return run;
  }

  /** Starts a command that goes on until it is closed. */
  static Run start(Path folder, String line) {
    return start(words(folder, line), Map.of());
  }

  static Run start(List<String> words, Map<String, String> variables) {
    Run run = new Run(false);
    run.background = new Thread(() -> run.execute(words, variables));
    run.background.start();
    return run;
  }

  private void execute(List<String> words, Map<String, String> variables) {
    Map<String, String> environment = new HashMap<>(System.getenv());
    // A developer's own wiki account must not reach a test.
    environment.keySet().removeIf(name -> name.startsWith("PLAINDOC_WIKI_"));
    environment.putAll(variables);
    try {
      status =
          EXECUTABLE == null ? Main.run(words, terminal, environment) : spawn(words, environment);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private int spawn(List<String> words, Map<String, String> environment) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(Stream.concat(Stream.of(EXECUTABLE), words.stream()).toList());
    command.environment().clear();
    command.environment().putAll(environment);
    Process process = command.start();
    try {
      for (Thread copier :
          List.of(copy(process.getInputStream(), out), copy(process.getErrorStream(), err))) {
        copier.join();
      }
    } catch (InterruptedException closed) {
      process.toHandle().destroy();
    }
    return process.onExit().join().exitValue();
  }

  private static Thread copy(InputStream from, OutputStream to) {
    Thread copier =
        new Thread(
            () -> {
              try {
                from.transferTo(to);
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
    copier.start();
    return copier;
  }

  /** Waits until a started command has printed a text, on either stream. */
  Run await(String text) throws Exception {
    return await(() -> out().contains(text) || err().contains(text));
  }

  /** Waits for a condition, and fails if the started command ends first. */
  Run await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(background.isAlive()).as(err()).isTrue();
      Thread.sleep(20);
    }
    return this;
  }

  /** Waits until a started server answers, and returns the address that it printed. */
  String address() throws Exception {
    await(() -> out().matches("(?s).*Serving \\S+\n.*"));
    return out().replaceFirst("(?s).*Serving (\\S+).*", "$1");
  }

  /** Waits for a started command to end by itself. */
  Run join() throws InterruptedException {
    background.join();
    return this;
  }

  @Override
  public void close() throws InterruptedException {
    background.interrupt();
    join();
  }

  String out() {
    return out.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }

  String err() {
    return err.toString(UTF_8).replace(System.lineSeparator(), "\n");
  }
}
