package dev.plaindoc.core.build;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Index;
import dev.plaindoc.api.model.Listing;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.build.OutputContext.Call;
import dev.plaindoc.core.menu.Timestamps;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.track.Answers;
import dev.plaindoc.core.work.ErrorMessages;
import dev.plaindoc.core.work.Progress;
import dev.plaindoc.core.work.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * One build of one output. It skips the calls of the builder whose inputs and files are unchanged.
 */
public final class OutputRun {
  private static final String BEGIN = "begin";
  private static final String PAGE = "page ";

  /**
   * The most failures that are reported. A full disk would fail every call with the same message.
   */
  private static final int MOST_FAILURES = 10;

  private final LinkedProject documentation;
  private final OutputBuilder builder;
  private final List<OutputBuilder> formats;
  private final Output output;
  private final Workers workers;
  private final Listener listener;
  private final Map<String, TaskRecord> tasks = new LinkedHashMap<>();
  private final List<Diagnostic> failures = new ArrayList<>();
  private @Nullable Build build;

  /**
   * What a build did.
   *
   * @param whole whether every call went well and can be skipped next time if nothing changes
   */
  public record Result(
      OutputState state, boolean whole, int written, int deleted, List<Diagnostic> diagnostics) {}

  /** Prepares a build. The builder may ask one of all formats for twins of its pages. */
  public OutputRun(
      LinkedProject documentation,
      OutputBuilder builder,
      List<OutputBuilder> formats,
      Output output,
      Workers workers,
      Listener listener) {
    this.documentation = documentation;
    this.builder = builder;
    this.formats = formats;
    this.output = output;
    this.workers = workers;
    this.listener = listener;
  }

  /** Returns the title, footer and so on of an output, with the timestamp still a pattern. */
  public static Site site(LinkedProject documentation, Output output) {
    Site stated = statedSite(documentation, output);
    String title = defaultTitle(documentation, output);
    return title.isEmpty() ? stated : stated.toBuilder().title(title).build();
  }

  private static Site statedSite(LinkedProject documentation, Output output) {
    Site.Builder merged = documentation.menuFile().site().toBuilder();
    for (Site site : List.of(documentation.settings().site(), output.site())) {
      site.title().ifPresent(merged::title);
      site.subtitle().ifPresent(merged::subtitle);
      site.footer().ifPresent(merged::footer);
      site.timestamp().ifPresent(merged::timestamp);
      site.homePage().ifPresent(merged::homePage);
      if (!site.styles().isEmpty()) {
        merged.styles(site.styles());
      }
    }
    return merged.build();
  }

  /** Returns the default title if the settings give none, and otherwise an empty string. */
  public static String defaultTitle(LinkedProject documentation, Output output) {
    return statedSite(documentation, output).title().isPresent()
        ? ""
        : documentation.defaultTitle();
  }

  static Site datedSite(LinkedProject documentation, Output output) {
    Site pattern = site(documentation, output);
    return pattern
        .timestamp()
        .map(stamp -> pattern.toBuilder().timestamp(Timestamps.format(stamp)).build())
        .orElse(pattern);
  }

  /** Runs a build that no later one will carry on from. */
  public Result run() {
    return run(OutputState.NONE, Set.of(), false);
  }

  /**
   * Runs the build.
   *
   * @param disturbed the calls that {@link OutputState#disturbed} found to be out of date
   */
  public Result run(OutputState before, Set<String> disturbed) {
    return run(before, disturbed, true);
  }

  private Result run(OutputState before, Set<String> disturbed, boolean kept) {
    Site site = datedSite(documentation, output);
    try (OutputFolder folder =
        new OutputFolder(output.folder(), builder, documentation.settings(), site)) {
      OutputContext context = new OutputContext(documentation, site, folder, formats);
      Answers.Changes changes = before.answers.compare(documentation.queries(), workers);
      Map<String, TaskRecord> reusable = new HashMap<>();
      before.tasks.forEach(
          (name, task) -> {
            if (!disturbed.contains(name) && !changes.affect(task.questions)) {
              reusable.put(name, task.moved(changes));
            }
          });
      // Any call may use what begin has read.
      if (!before.site.equals(site.toString()) || !reusable.containsKey(BEGIN)) {
        reusable.clear();
      }
      callAll(context, removedPages(before), reusable);

      List<WrittenFile> files = new ArrayList<>(context.strayFiles());
      boolean tracked = files.isEmpty();
      tasks.values().forEach(task -> files.addAll(task.files));
      folder.finish(files, failures.isEmpty());
      List<int[]> asked = tasks.values().stream().map(task -> task.questions).toList();
      Answers answers = kept ? Answers.to(asked, documentation.queries(), workers) : Answers.NONE;
      OutputState state = new OutputState(site.toString(), answers, tasks);
      List<Diagnostic> diagnostics = new ArrayList<>(state.diagnostics());
      diagnostics.addAll(context.strayDiagnostics());
      diagnostics.addAll(folder.guard().warnings());
      diagnostics.addAll(failures.subList(0, Math.min(failures.size(), MOST_FAILURES)));
      return new Result(
          tracked && kept ? state : OutputState.NONE,
          tracked && failures.isEmpty() && !folder.guard().hasLeftAny(),
          folder.changedCount(),
          folder.deletedCount(),
          diagnostics);
    } catch (IOException | InvalidPathException failure) {
      Workers.checkCancelled();
      return new Result(OutputState.NONE, false, 0, 0, List.of(blame("", failure, true)));
    }
  }

  private List<String> removedPages(OutputState before) {
    Set<String> addresses = new LinkedHashSet<>();
    for (String call : before.tasks.keySet()) {
      if (call.startsWith(PAGE)) {
        addresses.add(call.substring(PAGE.length()));
      }
    }
    documentation.pages().forEach(page -> addresses.remove(page.address()));
    return List.copyOf(addresses);
  }

  private void callAll(
      OutputContext context, List<String> removed, Map<String, TaskRecord> reusable) {
    callNow(context, new Call(BEGIN, "", () -> build = requireNonNull(builder.begin(context))));
    Build begun = build;
    if (begun == null) {
      return;
    }
    callNow(context, new Call("plan", "", context::runPlans));
    if (!removed.isEmpty()) {
      callNow(context, new Call("purge", "", () -> begun.purge(removed)));
    }
    List<Call> calls = calls(documentation, begun, context);
    TaskRecord[] done = new TaskRecord[calls.size()];
    Diagnostic[] failed = new Diagnostic[calls.size()];
    List<Integer> due = new ArrayList<>();
    for (int i = 0; i < done.length; i++) {
      TaskRecord earlier = reusable.get(calls.get(i).name());
      if (earlier == null || earlier.files.isEmpty()) {
        due.add(i);
      } else {
        done[i] = earlier;
      }
    }
    Progress progress = new Progress(listener, Listener.Phase.BUILD, due.size());
    (begun.isParallel() ? workers : new Workers(1))
        .run(
            due.size(),
            index -> {
              int call = due.get(index);
              try {
                done[call] = context.record(calls.get(call).work());
              } catch (IOException | RuntimeException | LinkageError | StackOverflowError failure) {
                failed[call] = blame(calls.get(call).file(), failure, false);
              }
              progress.step();
            });
    for (int i = 0; i < done.length; i++) {
      if (done[i] == null) {
        failures.add(failed[i]);
      } else {
        tasks.put(calls.get(i).name(), done[i]);
      }
    }
    callNow(context, new Call("end", "", begun::end));
  }

  static List<Call> calls(LinkedProject documentation, Build begun, OutputContext context) {
    List<Call> pages = new ArrayList<>();
    for (Page page : documentation.pages()) {
      pages.add(new Call(PAGE + page.address(), page.path(), () -> begun.page(page)));
    }
    for (Listing listing : documentation.listings()) {
      String name = "listing " + listing.address() + " " + listing.path();
      pages.add(new Call(name, listing.path(), () -> begun.listing(listing)));
    }
    List<Call> rest = new ArrayList<>();
    for (Index index : documentation.indexes()) {
      rest.add(new Call("index " + index.address(), "", () -> begun.index(index)));
    }
    rest.add(new Call("menu", "", () -> begun.menu(documentation.menu())));
    List<Call> calls = new ArrayList<>();
    if (begun.isParallel()) {
      // The first index sorts the entries of all. Start it early, so that the others need not wait.
      calls.add(rest.remove(0));
    }
    calls.addAll(pages);
    calls.addAll(rest);
    calls.addAll(context.tasks());
    return calls;
  }

  private void callNow(OutputContext context, Call call) {
    try {
      tasks.put(call.name(), context.record(call.work()));
    } catch (IOException | RuntimeException | LinkageError | StackOverflowError failure) {
      Workers.checkCancelled();
      failures.add(blame("", failure, true));
    }
  }

  /**
   * Turns a failure into a diagnostic: a warning if the builder failed on one page, and an error if
   * it is fatal or a file could not be written.
   */
  private Diagnostic blame(String file, Throwable failure, boolean fatal) {
    if (failure instanceof CancellationException cancelled) {
      throw cancelled;
    }
    listener.failure(failure);
    boolean writing = failure instanceof IOException || failure instanceof UncheckedIOException;
    String named = failure instanceof FileSystemException about ? about.getFile() : null;
    String place =
        named != null ? named : writing || file.isEmpty() ? output.folder().toString() : file;
    String message =
        (writing
                ? "the " + builder.format() + " output cannot be written: "
                : "the " + builder.format() + " builder failed: ")
            + ErrorMessages.of(failure);
    return writing || fatal
        ? Diagnostic.error("output", place, 0, message)
        : Diagnostic.warning("failure", place, 0, message);
  }
}
