package dev.plaindoc.cli;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The last line of a build: counts, time, and what to open. */
final class ClosingLine {
  private ClosingLine() {}

  static String of(BuildReport report, Project project, long nanoseconds) {
    int errors = count(report, Diagnostic.Severity.ERROR);
    int warnings = count(report, Diagnostic.Severity.WARNING);
    boolean changed = report.writtenFileCount() + report.deletedFileCount() > 0;
    StringBuilder line =
        new StringBuilder(errors > 0 ? "Failed" : changed ? "Built" : "Up to date");
    line.append(": ").append(count(report.pageCount(), "page"));
    line.append(", ").append(count(report.topicCount(), "topic"));
    if (changed) {
      line.append(", ").append(count(report.writtenFileCount(), "file")).append(" written");
    }
    if (report.deletedFileCount() > 0) {
      line.append(", ").append(report.deletedFileCount()).append(" deleted");
    }
    if (errors > 0) {
      line.append(", ").append(count(errors, "error"));
    }
    if (warnings > 0) {
      line.append(", ").append(count(warnings, "warning"));
    }
    long hundredths = nanoseconds / 10_000_000;
    line.append(" (").append(hundredths / 100).append(hundredths % 100 < 10 ? ".0" : ".");
    line.append(hundredths % 100).append(" s).");
    if (errors == 0) {
      line.append(" Open ").append(toOpen(project.outputs()));
    }
    return line.toString();
  }

  private static int count(BuildReport report, Diagnostic.Severity severity) {
    return (int) report.diagnostics().stream().filter(each -> each.severity() == severity).count();
  }

  private static Path toOpen(List<Output> outputs) {
    for (Output output : outputs) {
      Path home = output.folder().resolve("index.html");
      if (Files.exists(home)) {
        return home;
      }
    }
    return outputs.get(0).folder();
  }

  static String count(int number, String noun) {
    StringBuilder digits = new StringBuilder(Integer.toString(number));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits + " " + noun + (number == 1 ? "" : "s");
  }
}
