package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A file of known warnings, which fail no check. Each line has a path from the file's own folder, a
 * code and a message, with tabs between. It has no line numbers, so code can move.
 */
final class Baseline {
  private static final String HEADER = "# Plaindoc baseline, format 1";

  private final Path file;

  Baseline(Path file) {
    this.file = file;
  }

  /** Returns the findings that are not listed. A line stands for one finding. */
  List<Diagnostic> newAmong(List<Diagnostic> findings) throws IOException {
    List<String> lines = read();
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw new IOException("it does not start with '" + HEADER + "'");
    }
    Map<String, Integer> known = new HashMap<>();
    lines.forEach(line -> known.merge(line, 1, Integer::sum));
    List<Diagnostic> fresh = new ArrayList<>();
    for (Diagnostic finding : findings) {
      if (!isListable(finding) || known.merge(line(finding), -1, Integer::sum) < 0) {
        fresh.add(finding);
      }
    }
    return fresh;
  }

  /** Lists the warnings among some findings, and replaces no file but a baseline. */
  void write(List<Diagnostic> findings) throws IOException {
    List<String> old = Files.exists(file) ? read() : List.of();
    if (!old.isEmpty() && !old.get(0).equals(HEADER)) {
      throw new IOException("it does not start with '" + HEADER + "', so it is not replaced");
    }
    String lines =
        findings.stream()
            .filter(Baseline::isListable)
            .map(finding -> line(finding) + "\n")
            .sorted()
            .collect(Collectors.joining());
    TextFile.write(file, (HEADER + "\n" + lines).getBytes(UTF_8));
  }

  private List<String> read() throws IOException {
    return TextFile.read(file).text().lines().map(String::stripTrailing).toList();
  }

  private Path folder() {
    return file.toAbsolutePath().resolveSibling(".").normalize();
  }

  /** Errors cannot go in a baseline, since they mean that part of the check was not done. */
  private static boolean isListable(Diagnostic finding) {
    return finding.severity() != Diagnostic.Severity.ERROR;
  }

  /**
   * Returns the baseline's line for a finding. Any "did you mean" hint is left out, since it
   * changes with the rest of the project.
   */
  private String line(Diagnostic finding) {
    String message = finding.message().replaceFirst("; (?:did you mean|it has) .*", "");
    return Terminal.printable(path(finding.file()))
        + "\t"
        + finding.code()
        + "\t"
        + Terminal.printable(message).stripTrailing();
  }

  private String path(String source) {
    try {
      return source.isEmpty()
          ? ""
          : folder()
              .relativize(Path.of(source).toAbsolutePath().normalize())
              .toString()
              .replace('\\', '/');
    } catch (IllegalArgumentException onAnotherDrive) {
      return source;
    }
  }
}
