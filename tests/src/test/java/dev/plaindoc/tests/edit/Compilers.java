package dev.plaindoc.tests.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Has the real compilers read some sources. */
final class Compilers {
  private static final String PYTHON =
      "import ast, sys\nfor f in sys.argv[1:]: ast.parse(open(f, 'rb').read(), f)";
  private static final String NODE =
      "for (const f of process.argv.slice(1)) new (require('vm').Script)(require('fs').readFileSync(f, 'utf8'), f)";

  private Compilers() {}

  /** Fails unless files of one language compile. It skips the test if their compiler is missing. */
  static void check(List<Path> files, Path scratch) throws IOException {
    String first = files.get(0).toString();
    if (first.endsWith(".java")) {
      for (Path file : files) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status =
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    errors,
                    errors,
                    "-encoding",
                    "UTF-8",
                    "-proc:none",
                    "-cp",
                    scratch.toString(),
                    "-d",
                    scratch.toString(),
                    file.toString());
        assertThat(status).as(errors.toString(UTF_8)).isZero();
      }
    } else if (first.endsWith(".py")) {
      run(files, "python3", "-c", PYTHON);
    } else if (first.endsWith(".js")) {
      run(files, "node", "-e", NODE);
    }
  }

  private static void run(List<Path> files, String... words) throws IOException {
    List<String> command = new ArrayList<>(List.of(words));
    files.forEach(file -> command.add(file.toString()));
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException missing) {
      String reason = "Skipping the compiler's check: it needs " + words[0];
      System.err.println(reason);
      assumeTrue(false, reason);
      return;
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
  }
}
