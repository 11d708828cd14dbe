package dev.plaindoc.core.check;

import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.Overview;
import dev.plaindoc.core.resolve.Probe;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.work.Workers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Looks for what a reader would trip over, and counts what has no comment. */
public final class Checker {
  private Checker() {}

  private record Findings(
      List<Diagnostic> diagnostics, int declarationCount, List<Diagnostic> undocumented)
      implements CheckReport {}

  /** Checks the topics of one source. Its diagnostics from parsing come first. */
  public static List<Diagnostic> checkSource(LinkedProject documentation, int input, String path) {
    String shown = documentation.settings().inputs().get(input).folder().resolve(path).toString();
    List<Diagnostic> problems = new ArrayList<>(documentation.diagnostics());
    Spelling spelling = new Spelling(documentation.pages());
    for (Page page : documentation.pagesOf(input, path)) {
      problems.addAll(check(page, spelling).diagnostics);
    }
    return problems.stream().filter(problem -> problem.file().equals(shown)).distinct().toList();
  }

  /** Checks every page. The warnings and errors of the documentation come first. */
  public static CheckReport check(Documentation documentation, Workers workers) {
    List<Page> pages = documentation.pages();
    Spelling spelling = new Spelling(pages);
    Findings[] found = new Findings[pages.size()];
    workers.run(found.length, index -> found[index] = check(pages.get(index), spelling));
    List<Diagnostic> diagnostics = new ArrayList<>(documentation.diagnostics());
    diagnostics.removeIf(each -> each.severity() == Diagnostic.Severity.NOTE);
    if (documentation instanceof LinkedProject project) {
      diagnostics.addAll(Overview.problems(project));
    }
    List<Diagnostic> undocumented = new ArrayList<>();
    int declarations = 0;
    for (Findings page : found) {
      diagnostics.addAll(page.diagnostics);
      undocumented.addAll(page.undocumented);
      declarations += page.declarationCount;
    }
    return new Findings(List.copyOf(diagnostics), declarations, List.copyOf(undocumented));
  }

  private static Findings check(Page page, Spelling spelling) {
    Set<Diagnostic> problems = new LinkedHashSet<>();
    List<Diagnostic> undocumented = new ArrayList<>();
    int declarations = 0;
    for (ResolvedTopic topic : page.topics()) {
      Probe probe = new Probe(topic);
      List<Markup> body = probe.source().body();
      new LinkCheck(topic, probe, spelling, problems).check(body, topic.line());
      problems.addAll(probe.deadAddresses());
      ParameterCheck.check(topic, body, probe.shownPath(), problems);
      if (probe.source().is(Trait.MISMATCHED)) {
        String message = "the header names " + topic.title() + ", but the code below it does not";
        problems.add(
            Diagnostic.warning("header-mismatch", probe.shownPath(), topic.line(), message));
      }
      if (topic.isDeclared() && !isPrivate(topic) && !probe.source().is(Trait.SECONDARY)) {
        declarations++;
        if (!topic.isDocumented() && topic.summary().isEmpty()) {
          String message = String.join(".", topic.symbol()) + " has no comment";
          undocumented.add(
              Diagnostic.warning("undocumented", probe.shownPath(), topic.line(), message));
        }
      }
    }
    return new Findings(byLine(problems), declarations, byLine(undocumented));
  }

  private static boolean isPrivate(ResolvedTopic topic) {
    return topic.visibility().equals(Optional.of(Visibility.PRIVATE))
        || topic.owner().map(Checker::isPrivate).orElse(false);
  }

  private static List<Diagnostic> byLine(Collection<Diagnostic> diagnostics) {
    return diagnostics.stream().sorted(Comparator.comparingInt(Diagnostic::line)).toList();
  }
}
