package dev.plaindoc.cli;

import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.model.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reports dead links, wrong parameter names and missing comments, and builds nothing. */
final class CheckCommand {
  private CheckCommand() {}

  static int run(Session session) throws IOException {
    Arguments arguments = session.arguments();
    int minimum =
        arguments.has(Flag.MIN_COVERAGE) ? arguments.number(Flag.MIN_COVERAGE, 0, 100) : 0;
    CheckReport report = session.engine().check(session.documentation());
    List<Diagnostic> findings = new ArrayList<>(report.diagnostics());
    List<Diagnostic> undocumented =
        arguments.has(Flag.UNDOCUMENTED) ? report.undocumented() : List.of();
    // Rounded down, so that 100% means all.
    String coverage = Math.floor(report.coverage() * 10) / 10 + "%";
    if (report.coverage() < minimum) {
      String message = "coverage is " + coverage + ", below the minimum of " + minimum + "%";
      findings.add(Diagnostic.error("coverage", "", 0, message));
    }
    session.terminal().show(undocumented);
    session.terminal().show(findings);
    String sarif = arguments.has(Flag.SARIF) ? arguments.value(Flag.SARIF) : "";
    if (sarif.equals("-")) {
      session.terminal().print(Sarif.of(findings, undocumented));
    } else {
      if (!sarif.isEmpty() && !save(session, sarif, Sarif.of(findings, undocumented))) {
        return Main.FAILED;
      }
      int all = report.declarationCount();
      String counts =
          all - report.undocumented().size() + " of " + ClosingLine.count(all, "declaration");
      String found =
          findings.isEmpty() ? "No problems" : ClosingLine.count(findings.size(), "problem");
      session.terminal().say(found + ". Coverage: " + coverage + " (" + counts + ").");
    }
    return findings.isEmpty() ? Main.DONE : Main.FAILED;
  }

  private static boolean save(Session session, String name, String sarif) {
    Path file = Arguments.path(name).toAbsolutePath();
    try {
      if (!Sarif.mayReplace(file)) {
        session
            .terminal()
            .error(name + " is not replaced, since it is no SARIF report of Plaindoc");
        return false;
      }
      Files.createDirectories(file.resolveSibling(".").normalize());
      Files.writeString(file, sarif + "\n");
      return true;
    } catch (IOException failure) {
      session.terminal().error(name + " cannot be written: " + Causes.of(failure));
      return false;
    }
  }
}
