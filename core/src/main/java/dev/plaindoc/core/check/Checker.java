package dev.plaindoc.core.check;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.core.resolve.CheckQueries;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.resolve.Overview;
import dev.plaindoc.core.topic.SourceTopic;
import dev.plaindoc.core.topic.Trait;
import dev.plaindoc.core.work.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds broken links, wrong parameters and other mistakes in comments, and counts the undocumented
 * declarations.
 */
public final class Checker {
  private final LinkedProject project;
  private final Supplier<Spelling> spelling;
  private final Map<String, IgnoreMarks> ignoreMarks = new ConcurrentHashMap<>();

  private final Set<SourceTopic> described = Sets.newIdentityHashSet();

  private record Findings(
      List<Diagnostic> diagnostics,
      int unknownLinkCount,
      int declarationCount,
      List<Diagnostic> undocumented)
      implements CheckReport {}

  /**
   * The findings for one topic. {@code gap} is the diagnostic for a missing comment, if there is
   * one.
   */
  private record Result(
      Set<Diagnostic> problems, int unknownLinks, boolean counts, @Nullable Diagnostic gap) {}

  private Checker(LinkedProject project) {
    this.project = project;
    this.spelling = Suppliers.memoize(() -> new Spelling(project.pages()));
  }

  /** Notes the overloads that a page shows under the comment of another. */
  private void findSharedComments(Page page) {
    List<ResolvedTopic> topics = page.topics();
    // Few pages have such a pair, and only those are worth outlining.
    if (IntStream.range(1, topics.size())
        .anyMatch(
            i ->
                topics.get(i).title().equals(topics.get(i - 1).title())
                    && topics.get(i).isDocumented() != topics.get(i - 1).isDocumented())) {
      for (Outline.Section section : page.outline().sections()) {
        if (section.topic().isDocumented()) {
          section.overloads().forEach(each -> described.add(new CheckQueries(each).source()));
        }
      }
    }
  }

  /** Checks every page. The warnings and errors of the documentation come first. */
  public static CheckReport check(LinkedProject project, Workers workers) {
    Checker checker = new Checker(project);
    List<ResolvedTopic> topics =
        eachOnce(project.pages().stream().flatMap(page -> page.topics().stream()));
    project.pages().forEach(checker::findSharedComments);
    Result[] results = new Result[topics.size()];
    workers.run(results.length, index -> results[index] = checker.check(topics.get(index)));
    List<Diagnostic> first = new ArrayList<>(project.diagnostics());
    first.removeIf(each -> each.severity() == Diagnostic.Severity.NOTE);
    first.addAll(checker.checkHomePage());
    return report(first, List.of(results));
  }

  /** Checks the topics of one source. Its diagnostics from parsing come first. */
  public static List<Diagnostic> checkSource(LinkedProject project, int input, String path) {
    Checker checker = new Checker(project);
    String shown = project.settings().inputs().get(input).folder().resolve(path).toString();
    List<ResolvedTopic> topics =
        eachOnce(project.pagesOf(input, path).stream().flatMap(page -> page.topics().stream()));
    return report(project.diagnostics(), topics.stream().map(checker::check).toList())
        .diagnostics()
        .stream()
        .filter(problem -> problem.file().equals(shown))
        .distinct()
        .toList();
  }

  /** Removes duplicates: a member of a hidden type is on the page of each type that inherits it. */
  private static List<ResolvedTopic> eachOnce(Stream<ResolvedTopic> topics) {
    Set<SourceTopic> seen = Sets.newIdentityHashSet();
    return topics.filter(topic -> seen.add(new CheckQueries(topic).source())).toList();
  }

  private static CheckReport report(List<Diagnostic> first, List<Result> results) {
    List<Diagnostic> diagnostics = new ArrayList<>(first);
    diagnostics.addAll(
        inOrder(results.stream().flatMap(result -> result.problems.stream()).distinct()));
    return new Findings(
        List.copyOf(diagnostics),
        results.stream().mapToInt(Result::unknownLinks).sum(),
        (int) results.stream().filter(Result::counts).count(),
        inOrder(results.stream().flatMap(result -> Stream.ofNullable(result.gap))));
  }

  private static List<Diagnostic> inOrder(Stream<Diagnostic> diagnostics) {
    return diagnostics
        .sorted(
            Comparator.comparing(Diagnostic::file)
                .thenComparingInt(Diagnostic::line)
                .thenComparingInt(Diagnostic::column))
        .toList();
  }

  private List<Diagnostic> checkHomePage() {
    List<Diagnostic> problems = Overview.problems(project);
    IgnoreMarks marks = new IgnoreMarks(problems.isEmpty() ? "" : Overview.sourceText(project));
    return problems.stream().filter(problem -> !marks.covers(problem, problem.line())).toList();
  }

  private Result check(ResolvedTopic topic) {
    CheckQueries queries = new CheckQueries(topic);
    Set<Diagnostic> problems = new LinkedHashSet<>();
    DocComment comment = queries.source().comment();
    LinkCheck links = new LinkCheck(topic, queries, spelling, problems);
    links.check(comment.blocks(), topic.line());
    problems.addAll(queries.deadAddresses());
    ParameterCheck.check(topic, comment, queries.shownPath(), problems);
    problems.removeIf(
        problem ->
            problem.code().equals("unknown-parameter") && queries.readsUndeclaredArguments());
    if (queries.source().is(Trait.MISMATCHED)) {
      String message = "the header names " + topic.title() + ", but the code below it does not";
      problems.add(
          Diagnostic.warning("header-mismatch", queries.shownPath(), topic.line(), message));
    }
    problems.removeIf(
        problem ->
            ignoreMarks(queries, problem.file())
                .covers(
                    problem,
                    problem.file().equals(queries.shownPath()) ? topic.line() : problem.line()));
    // A stub is shown in place of the code whose comment it has.
    boolean standsIn = topic.isDocumented() && !queries.source().is(Trait.DOCUMENTED);
    boolean counts =
        topic.isDeclared()
            && !isPrivate(topic)
            && (standsIn || !queries.source().is(Trait.SECONDARY));
    if (!counts
        || topic.isDocumented()
        || described.contains(queries.source())
        || !topic.summary().isEmpty()) {
      return new Result(problems, links.unknownCount(), counts, null);
    }
    String message = String.join(".", topic.symbol()) + " has no comment";
    return new Result(
        problems,
        links.unknownCount(),
        true,
        Diagnostic.warning("undocumented", queries.shownPath(), topic.line(), message));
  }

  private IgnoreMarks ignoreMarks(CheckQueries queries, String file) {
    return ignoreMarks.computeIfAbsent(
        file,
        path -> {
          try {
            return new IgnoreMarks(queries.fileText(path));
          } catch (IOException goneSinceParsing) {
            return new IgnoreMarks("");
          }
        });
  }

  private static boolean isPrivate(ResolvedTopic topic) {
    return topic.visibility().equals(Optional.of(Visibility.PRIVATE))
        || topic.owner().map(Checker::isPrivate).orElse(false);
  }
}
