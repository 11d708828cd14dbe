package dev.plaindoc.cli;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.wiki.Wiki;
import dev.plaindoc.api.wiki.WikiReport;
import dev.plaindoc.api.wiki.WikiReport.Outcome;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;

/** Pushes to a live wiki or pulls from it: once, or both again and again. */
final class WikiCommand {
  private static final String USER = "PLAINDOC_WIKI_USER";
  private static final String PASSWORD = "PLAINDOC_WIKI_PASSWORD";
  private static final String CONTACT = "PLAINDOC_WIKI_CONTACT";
  private static final long SHORTEST_REST = TimeUnit.SECONDS.toNanos(5);

  /**
   * The pause after polling the wiki is this many times as long as the poll took, within limits.
   */
  private static final int REST_FACTOR = 5;

  private final CommandContext context;
  private final Terminal terminal;
  private final Wiki.Builder settings;
  private final boolean dryRun;
  private final boolean watching;
  private Project project;
  private Wiki wiki;

  /** The diagnostics of the last round, which are not shown again. */
  private Set<Diagnostic> shownBefore = Set.of();

  private Set<Diagnostic> shown = new HashSet<>();

  private WikiCommand(CommandContext context, Wiki.Builder settings) {
    this.context = context;
    this.terminal = context.terminal();
    this.settings = settings;
    dryRun = context.arguments().has(Flag.DRY_RUN);
    watching = context.arguments().has(Flag.WATCH);
    project = context.project();
    wiki = settings.open(context.engine(), project);
  }

  static int run(CommandContext context) throws IOException, InterruptedException {
    Arguments arguments = context.arguments();
    List<String> operands = arguments.operands();
    if (operands.size() != 2 || !List.of("push", "pull").contains(operands.get(0))) {
      throw new UsageException(
          "wiki needs push or pull, and a URL, as in: wiki push -i src -p project https://example.org/w/api.php");
    }
    boolean pushes = operands.get(0).equals("push") || arguments.has(Flag.WATCH);
    boolean pulls = operands.get(0).equals("pull") || arguments.has(Flag.WATCH);
    String user = context.environment().getOrDefault(USER, "");
    String password = context.environment().getOrDefault(PASSWORD, "");
    if (user.isEmpty() != password.isEmpty()
        || (user.isEmpty() && pushes && !arguments.has(Flag.DRY_RUN))) {
      throw new UsageException("set " + USER + " and " + PASSWORD + " to sign in to the wiki");
    }
    if (pulls && context.projectFolder().isEmpty()) {
      throw new UsageException("proposals are kept in the project folder; name it with -p");
    }
    Wiki.Builder settings =
        Wiki.builder(address(operands.get(1)))
            .login(user, password)
            .prefix(arguments.has(Flag.PREFIX) ? arguments.value(Flag.PREFIX) : "")
            .contact(context.environment().getOrDefault(CONTACT, ""))
            .dryRun(arguments.has(Flag.DRY_RUN))
            .retireAll(arguments.has(Flag.RETIRE_ALL))
            .listener(context.terminal());
    WikiCommand command = new WikiCommand(context, settings);
    return command.watching
        ? command.watch()
        : command.round(pulls, pushes, Set.copyOf(arguments.all(Flag.OVERWRITE)));
  }

  /** Parses the wiki's URL. The error message omits it, since it may hold a password. */
  private static URI address(String word) {
    try {
      return new URI(word);
    } catch (URISyntaxException malformed) {
      throw new UsageException("the wiki's URL is malformed: " + malformed.getReason());
    }
  }

  private int watch() throws IOException, InterruptedException {
    try (Watcher watcher = new Watcher(project)) {
      round(true, true, Set.copyOf(context.arguments().all(Flag.OVERWRITE)));
      terminal.hideProgress();
      terminal.say("Watching the sources and the wiki. Press Ctrl-C to stop.");
      long restUntil = System.nanoTime() + SHORTEST_REST;
      boolean projectIsStale = false;
      while (true) {
        projectIsStale |= watcher.await();
        long started = System.nanoTime();
        if (watcher.touched().isEmpty() && started - restUntil < 0) {
          continue;
        }
        shownBefore = shown;
        shown = new HashSet<>();
        try {
          if (projectIsStale || context.hasProjectChanged()) {
            project = context.project();
            wiki = settings.open(context.engine(), project);
            watcher.follow(project);
            projectIsStale = false;
          }
          round(true, true, Set.of());
        } catch (ConfigException wrong) {
          show(wrong.diagnostics());
        } catch (UsageException wrong) {
          show(List.of(Diagnostic.error("config", "", 0, String.valueOf(wrong.getMessage()))));
        }
        long now = System.nanoTime();
        restUntil =
            now
                + Math.max(
                    SHORTEST_REST, Math.min(12 * SHORTEST_REST, REST_FACTOR * (now - started)));
      }
    }
  }

  /** Returns the exit status. */
  private int round(boolean pulls, boolean pushes, Set<String> overwrite) {
    try {
      if (pulls) {
        showPull(wiki.pull());
      }
      if (pushes) {
        showPush(wiki.push(overwrite));
      }
    } catch (IOException failure) {
      show(List.of(Diagnostic.error("wiki", "", 0, FileErrors.reason(failure))));
    }
    return context.statusAfter(shown);
  }

  private void showPull(WikiReport report) {
    show(report.diagnostics());
    report.proposals().forEach(proposal -> line(ReviewCommands.line(proposal)));
    if (!watching || !report.proposals().isEmpty()) {
      String count = ClosingLine.count(report.proposals().size(), "new proposal");
      terminal.say(
          dryRun
              ? "A pull would save " + count + "."
              : count + (report.proposals().isEmpty() ? "." : "; see plaindoc review."));
    }
  }

  private void showPush(WikiReport report) {
    show(report.diagnostics());
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    boolean changed = false;
    for (Map.Entry<String, Outcome> page : report.pages().entrySet()) {
      counts.merge(page.getValue(), 1, Integer::sum);
      String verb =
          switch (page.getValue()) {
            case CREATED -> "create";
            case UPDATED -> "update";
            case RETIRED -> "retire";
            default -> "";
          };
      if (!verb.isEmpty()) {
        line(verb + "  " + page.getKey());
        changed = true;
      }
    }
    if (!watching || changed) {
      StringJoiner summary = new StringJoiner(", ", dryRun ? "Dry run: " : "Pushed: ", ".");
      counts.forEach(
          (outcome, count) -> summary.add(count + " " + outcome.name().toLowerCase(Locale.ROOT)));
      terminal.say(summary.toString());
    }
  }

  /** The plan is what a dry run was asked for, so it shows even when quiet. */
  private void line(String text) {
    if (dryRun) {
      terminal.print(Terminal.printable(text));
    } else {
      terminal.say(text);
    }
  }

  private void show(List<Diagnostic> diagnostics) {
    terminal.show(diagnostics.stream().filter(found -> !shownBefore.contains(found)).toList());
    shown.addAll(diagnostics);
  }
}
