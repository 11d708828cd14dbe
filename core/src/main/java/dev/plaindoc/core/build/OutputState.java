package dev.plaindoc.core.build;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.source.FileGate;
import dev.plaindoc.core.track.Answers;
import dev.plaindoc.core.work.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the last build of an output saw and did. Immutable. */
public final class OutputState {
  /** Nothing is known. */
  public static final OutputState NONE = new OutputState("", Answers.NONE, Map.of());

  /** The title, footer and the like, as the builder got them. */
  final String site;

  final Answers answers;
  final Map<String, TaskRecord> tasks;

  OutputState(String site, Answers answers, Map<String, TaskRecord> tasks) {
    this.site = site;
    this.answers = answers;
    this.tasks = tasks;
  }

  /**
   * Returns the names of the calls whose output files, or input files other than sources, have
   * changed on disk.
   *
   * @param folder the output folder; null to skip checking the output files
   */
  public Set<String> disturbed(@Nullable Path folder, FileGate gate, Workers workers) {
    List<Map.Entry<String, TaskRecord>> all = new ArrayList<>(tasks.entrySet());
    Set<String> disturbed = ConcurrentHashMap.newKeySet();
    Map<String, Boolean> checkedInputs = new ConcurrentHashMap<>();
    workers.run(
        all.size(),
        index -> {
          if (!all.get(index).getValue().isIntact(folder, gate, checkedInputs)) {
            disturbed.add(all.get(index).getKey());
          }
        });
    return disturbed;
  }

  /** Returns how many files the calls have written, with those that several wrote counted again. */
  public int fileCount() {
    int count = 0;
    for (TaskRecord task : tasks.values()) {
      count += task.files.size();
    }
    return count;
  }

  /** Returns whether the last build into a folder came to its end. */
  public static boolean isSettled(Path folder, String format) {
    return OutputManifest.isSettled(folder, format);
  }

  /** Returns the problems that the calls met, each once and in a fixed order. */
  public List<Diagnostic> diagnostics() {
    Set<Diagnostic> all = new LinkedHashSet<>();
    tasks.values().forEach(task -> all.addAll(task.diagnostics));
    return List.copyOf(all);
  }

  /** Writes the state. */
  public void writeTo(ByteWriter out) {
    answers.writeTo(out.text(site));
    out.number(tasks.size());
    tasks.forEach((name, task) -> task.writeTo(out.text(name)));
  }

  /** Reads what {@link #writeTo} wrote. */
  public static OutputState read(ByteReader in) {
    String site = in.text();
    Answers answers = Answers.read(in);
    Map<String, TaskRecord> tasks = new LinkedHashMap<>();
    for (int left = in.number(); left > 0; left--) {
      tasks.put(in.text(), TaskRecord.read(in));
    }
    return new OutputState(site, answers, tasks);
  }
}
