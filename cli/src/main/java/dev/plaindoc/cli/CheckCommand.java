package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reports dead links, wrong parameter names and missing comments, and builds nothing. */
final class CheckCommand {
  private CheckCommand() {}

  static int run(CommandContext context) throws IOException {
    Arguments arguments = context.arguments();
    int minimum =
        arguments.has(Flag.MIN_COVERAGE) ? arguments.number(Flag.MIN_COVERAGE, 0, 100) : 0;
    Set<String> disabled = CheckRules.named(arguments.all(Flag.DISABLE));
    if (arguments.has(Flag.UPDATE_BASELINE) && !arguments.has(Flag.BASELINE)) {
      throw new UsageException("--update-baseline needs --baseline FILE");
    }
    Documentation documentation = context.documentation();
    CheckReport report = context.engine().check(documentation);
    List<Diagnostic> all = new ArrayList<>(report.diagnostics());
    shortfall(report, minimum).ifPresent(all::add);
    all.removeIf(finding -> disabled.contains(finding.code()));
    List<Diagnostic> findings = arguments.has(Flag.BASELINE) ? notInBaseline(arguments, all) : all;
    List<Diagnostic> undocumented =
        arguments.has(Flag.UNDOCUMENTED) && !disabled.contains("undocumented")
            ? report.undocumented()
            : List.of();
    context.terminal().show(undocumented);
    context.terminal().show(findings);
    String target = arguments.has(Flag.SARIF) ? arguments.value(Flag.SARIF) : "";
    String sarif =
        target.isEmpty()
            ? ""
            : Sarif.of(findings, undocumented, placeOfProject(context, report, documentation));
    Sarif.omission(findings, undocumented)
        .filter(message -> !target.isEmpty())
        .ifPresent(
            message -> context.terminal().show(List.of(Diagnostic.note("limit", "", 0, message))));
    if (target.equals("-")) {
      context.terminal().print(sarif);
    } else if (target.isEmpty() || save(context, target, sarif)) {
      context.terminal().say(closingLine(report, findings.size(), all.size() - findings.size()));
    } else {
      return Main.FAILED;
    }
    return findings.isEmpty() ? Main.DONE : Main.FAILED;
  }

  private static Optional<Diagnostic> shortfall(CheckReport report, int minimum) {
    boolean empty = report.declarationCount() == 0;
    String message =
        empty
            ? "the minimum coverage cannot be met, since there is no declaration to count; see that the inputs hold code, and that --api and --visibility leave some of it"
            : "coverage is " + coverage(report) + ", below the minimum of " + minimum + "%";
    return (empty ? 0 : report.coverage()) < minimum
        ? Optional.of(Diagnostic.error("coverage", "", 0, message))
        : Optional.empty();
  }

  /** Rounded down, so that 100% means all. */
  private static String coverage(CheckReport report) {
    return Math.floor(report.coverage() * 10) / 10 + "%";
  }

  private static List<Diagnostic> notInBaseline(Arguments arguments, List<Diagnostic> findings) {
    String name = arguments.value(Flag.BASELINE);
    Baseline baseline = new Baseline(Arguments.path(name));
    try {
      if (arguments.has(Flag.UPDATE_BASELINE)) {
        baseline.write(findings);
      }
      return baseline.newAmong(findings);
    } catch (NoSuchFileException missing) {
      throw new UsageException(
          "the baseline " + name + " does not exist; write it with --update-baseline");
    } catch (IOException failure) {
      throw new UsageException(
          "the baseline " + name + " cannot be used: " + FileErrors.reason(failure));
    }
  }

  /**
   * Returns the file to report a project-wide finding at: the first with an undocumented
   * declaration, or else any source.
   */
  private static String placeOfProject(
      CommandContext context, CheckReport report, Documentation documentation) {
    Stream<String> sources =
        documentation.pages().stream()
            .flatMap(page -> page.topics().stream())
            .flatMap(topic -> topic.source().stream())
            .map(
                place ->
                    context
                        .project()
                        .inputs()
                        .get(place.input())
                        .folder()
                        .resolve(place.path())
                        .toString());
    return Stream.concat(report.undocumented().stream().map(Diagnostic::file), sources)
        .findFirst()
        .orElse("");
  }

  private static String closingLine(CheckReport report, int found, int known) {
    int all = report.declarationCount();
    String problem = known == 0 ? "problem" : "new problem";
    return (found == 0 ? "No " + problem + "s" : ClosingLine.count(found, problem))
        + (known == 0 ? "" : ", " + known + " in the baseline")
        + (report.unknownLinkCount() == 0
            ? ""
            : "; "
                + ClosingLine.count(report.unknownLinkCount(), "link")
                + " to unread code could not be checked")
        + (all == 0
            ? ". No declarations to count."
            : ". Coverage: "
                + coverage(report)
                + " ("
                + (all - report.undocumented().size())
                + " of "
                + ClosingLine.count(all, "declaration")
                + ").");
  }

  private static boolean save(CommandContext context, String name, String sarif) {
    Path file = Arguments.path(name).toAbsolutePath();
    try {
      if (!Sarif.mayReplace(file)) {
        context
            .terminal()
            .error(name + " is not replaced, since it is no SARIF report of Plaindoc");
        return false;
      }
      TextFile.write(file, (sarif + "\n").getBytes(UTF_8));
      return true;
    } catch (IOException failure) {
      context.terminal().error(name + " cannot be written: " + FileErrors.reason(failure));
      return false;
    }
  }
}
