package dev.plaindoc.cli;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.ConfigException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CancellationException;

/** The {@code plaindoc} command. */
public final class Main {
  /** The work is done, with or without warnings. */
  static final int DONE = 0;

  /** An output failed, or a strict run found something. */
  static final int FAILED = 1;

  /** The command line or a config file is wrong. */
  static final int WRONG_SETUP = 2;

  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] words) {
    System.exit(run(List.of(words), Terminal.ofProcess(), System.getenv()));
  }

  static int run(List<String> words, Terminal terminal, Map<String, String> environment) {
    try {
      Arguments arguments = Arguments.parse(words);
      terminal.configure(arguments);
      if (arguments.has(Flag.VERSION)) {
        terminal.print("Plaindoc " + version());
        return DONE;
      }
      Plugins plugins = new Plugins(arguments);
      Optional<Path> code = Installation.isNative() ? plugins.firstJarWithCode() : Optional.empty();
      if (code.isPresent()) {
        return Installation.runInJava(words, code.get(), environment);
      }
      CommandContext context = new CommandContext(arguments, terminal, environment, plugins);
      if (arguments.has(Flag.HELP)) {
        terminal.print(Help.text(context.engine().formats(), context.engine().options()));
        return DONE;
      }
      if (arguments.has(Flag.EXPLAIN)) {
        terminal.print(DiscoveryReport.explanation(context.project(), arguments.all(Flag.EXPLAIN)));
        return DONE;
      }
      return arguments.command().run(context);
    } catch (UsageException wrong) {
      terminal.error(String.valueOf(wrong.getMessage()));
      return WRONG_SETUP;
    } catch (ConfigException wrong) {
      terminal.show(wrong.diagnostics());
      return WRONG_SETUP;
    } catch (CancellationException | InterruptedException stopped) {
      return FAILED;
    } catch (OutOfMemoryError exhausted) {
      terminal.error(
          Installation.isNative()
              ? "out of memory"
              : "out of memory; give Java more, as with PLAINDOC_OPTS=-Xmx2g");
      return FAILED;
    } catch (IOException | RuntimeException | LinkageError | StackOverflowError failure) {
      terminal.error(failure + " (--stack-trace shows where)");
      terminal.failure(failure);
      return FAILED;
    }
  }

  /** A native executable has no manifest to ask. */
  private static String version() throws IOException {
    Properties built = new Properties();
    try (InputStream in =
        Main.class.getResourceAsStream(
            "/META-INF/maven/dev.plaindoc/plaindoc-cli/pom.properties")) {
      built.load(requireNonNullElse(in, InputStream.nullInputStream()));
    }
    return built.getProperty("version", "(unpackaged)");
  }
}
