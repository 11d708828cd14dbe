package dev.plaindoc.core.build;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.DiagnosticCodec;
import dev.plaindoc.core.source.FileGate;
import dev.plaindoc.core.source.FileGate.Verdict;
import dev.plaindoc.core.track.Answers;
import dev.plaindoc.core.track.FileStamp;
import dev.plaindoc.core.track.Reads;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one call of a builder read and wrote. Immutable. */
final class TaskRecord {
  /** Starts the key of an input whose stamp says whether the gate admits it. */
  private static final String AT_GATE = "@";

  /** See {@link Reads#questions}. */
  final int[] questions;

  private final Map<String, FileStamp> inputs;
  final List<WrittenFile> files;
  final List<Diagnostic> diagnostics;

  private TaskRecord(
      int[] questions,
      Map<String, FileStamp> inputs,
      List<WrittenFile> files,
      List<Diagnostic> diagnostics) {
    this.questions = questions;
    this.inputs = inputs;
    this.files = files;
    this.diagnostics = diagnostics;
  }

  static TaskRecord of(Reads reads, List<WrittenFile> files) {
    Map<String, FileStamp> inputs = new HashMap<>(0);
    reads.files().forEach((file, stamp) -> inputs.put(file.toUri().toString(), stamp));
    reads
        .admissions()
        .forEach(
            (file, admitted) ->
                inputs.put(
                    AT_GATE + file.toUri(), admitted ? FileStamp.PRESENT : FileStamp.ABSENT));
    return new TaskRecord(
        reads.questions(), inputs, List.copyOf(files), List.copyOf(reads.diagnostics()));
  }

  /**
   * Returns whether the files that the call read, and those it wrote to a folder, are unchanged.
   */
  boolean isIntact(@Nullable Path folder, FileGate gate, Map<String, Boolean> checkedInputs) {
    for (WrittenFile file : files) {
      if (folder != null && !file.isIntact(folder)) {
        return false;
      }
    }
    for (Map.Entry<String, FileStamp> input : inputs.entrySet()) {
      FileStamp stamp = input.getValue();
      String question = input.getKey() + " " + stamp.size() + " " + stamp.checksum();
      if (!checkedInputs.computeIfAbsent(question, key -> holds(stamp, input.getKey(), gate))) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(FileStamp stamp, String uri, FileGate gate) {
    try {
      if (uri.startsWith(AT_GATE)) {
        Verdict verdict = gate.judge(Path.of(URI.create(uri.substring(AT_GATE.length()))));
        return (verdict == Verdict.ADMITTED) == stamp.equals(FileStamp.PRESENT);
      }
      return stamp.holdsFor(Path.of(URI.create(uri)));
    } catch (FileSystemNotFoundException | IllegalArgumentException gone) {
      return false;
    }
  }

  /** Returns this record with its subjects numbered as in the new build. */
  TaskRecord moved(Answers.Changes changes) {
    return new TaskRecord(changes.renumber(questions), inputs, files, diagnostics);
  }

  void writeTo(ByteWriter out) {
    out.ints(questions).number(inputs.size());
    inputs.forEach((uri, stamp) -> stamp.writeTo(out.text(uri)));
    out.number(files.size());
    for (WrittenFile file : files) {
      out.text(file.path()).wide(file.size()).wide(file.time()).wide(file.checksum());
    }
    DiagnosticCodec.write(diagnostics, out);
  }

  static TaskRecord read(ByteReader in) {
    int[] questions = in.ints();
    Map<String, FileStamp> inputs = new HashMap<>(0);
    for (int left = in.number(); left > 0; left--) {
      inputs.put(in.text(), FileStamp.read(in));
    }
    List<WrittenFile> files = new ArrayList<>(1);
    for (int left = in.number(); left > 0; left--) {
      files.add(new WrittenFile(in.text(), in.wide(), in.wide(), in.wide()));
    }
    return new TaskRecord(questions, inputs, files, DiagnosticCodec.read(in));
  }
}
