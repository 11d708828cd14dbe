package dev.plaindoc.core.engine;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.OutputBuilder;
import dev.plaindoc.api.project.Output;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.binary.DiagnosticCodec;
import dev.plaindoc.core.build.FolderTimes;
import dev.plaindoc.core.build.OutputRun;
import dev.plaindoc.core.build.OutputState;
import dev.plaindoc.core.cache.CacheFolder;
import dev.plaindoc.core.menu.Timestamps;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.source.FileGate;
import dev.plaindoc.core.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One output of an open project, with the state of its last build, which is kept in memory and in
 * the cache.
 */
final class KeptOutput {
  /** An estimate of the size of the stored state, for sizing its buffer. */
  private static final int BYTES_PER_PAGE = 800;

  final Output output;
  final OutputBuilder builder;
  final long builderCode;
  private final String cacheName;
  private long key;
  private long version;
  private @Nullable Summary summary;
  private OutputState state = OutputState.NONE;
  private Set<String> disturbed = Set.of();
  private @Nullable FolderTimes folderTimes;

  /**
   * What is needed to see that the last build is current, and to repeat its report.
   *
   * @param inputChecksum the checksum of the sources and the menu file; 0 if the build must be
   *     tried again
   * @param timestamp the pattern of the timestamp, or an empty string
   * @param date what that pattern gave
   * @param defaultTitle the title, if it came from a manifest or a folder; else an empty string
   * @param diagnostics those of parsing and resolving
   */
  record Summary(
      long inputChecksum,
      String timestamp,
      String date,
      String defaultTitle,
      int pages,
      int topics,
      List<Diagnostic> diagnostics) {}

  KeptOutput(Output output, Extensions extensions) {
    this.output = output;
    builder = extensions.builder(output.format());
    // Any other builder may write twins into this output.
    builderCode = CacheKeys.ofCode(extensions.builders());
    String identity = builder.format() + " " + output.folder().toAbsolutePath().normalize();
    cacheName = "output-" + Long.toHexString(Checksums.of(identity)) + ".bin";
  }

  /**
   * Loads the state of the last build, unless its cache key differs or {@code ignore} is set, and
   * checks its files for changes.
   *
   * @param quick whether to check the output's files only if its folders have changed
   */
  void inspect(
      CacheFolder cache,
      long newKey,
      boolean ignore,
      boolean quick,
      FileGate gate,
      Workers workers) {
    if (ignore || newKey != key || version != cache.version(cacheName)) {
      ByteReader in = ignore ? null : cache.read(cacheName, newKey);
      summary =
          in == null
              ? null
              : new Summary(
                  in.wide(),
                  in.text(),
                  in.text(),
                  in.text(),
                  in.number(),
                  in.number(),
                  DiagnosticCodec.read(in));
      state = in == null ? OutputState.NONE : OutputState.read(in);
      key = newKey;
      folderTimes = null;
      version = cache.version(cacheName);
    }
    boolean untouched = quick && folderTimes != null && folderTimes.hold();
    disturbed = state.disturbed(untouched ? null : output.folder(), gate, workers);
  }

  /** Returns the title that the last build took from a manifest or a folder, or an empty string. */
  String defaultTitle() {
    return summary == null ? "" : summary.defaultTitle;
  }

  /** Makes the next build run even if the sources are unchanged. */
  void distrust() {
    summary = null;
  }

  /** Returns the last build's summary if that build is still right. */
  @Nullable Summary ifCurrent(long inputChecksum) {
    return summary != null
            && summary.inputChecksum == inputChecksum
            && disturbed.isEmpty()
            && (summary.timestamp.isEmpty()
                || Timestamps.format(summary.timestamp).equals(summary.date))
            && OutputState.isSettled(output.folder(), builder.format())
        ? summary
        : null;
  }

  List<Diagnostic> diagnostics() {
    return state.diagnostics();
  }

  OutputRun.Result build(
      LinkedProject linked, long inputChecksum, CacheFolder cache, Engine engine) {
    String timestamp = OutputRun.site(linked, output).timestamp().orElse("");
    String date = timestamp.isEmpty() ? "" : Timestamps.format(timestamp);
    OutputRun.Result result =
        new OutputRun(
                linked,
                builder,
                engine.extensions.builders(),
                output,
                engine.workers,
                engine.listener)
            .run(state, disturbed);
    String title = OutputRun.defaultTitle(linked, output);
    List<Diagnostic> lasting = new ArrayList<>(linked.diagnostics());
    // Warnings about updating the menu file apply only to the run that saves it.
    lasting.removeAll(linked.menuFile().warnings());
    int pages = linked.pages().size();
    summary =
        new Summary(
            result.whole() ? inputChecksum : 0,
            timestamp,
            date,
            title,
            pages,
            linked.topicCount(),
            lasting);
    boolean sameFiles =
        linked.isRevised()
            && result.deleted() == 0
            && state.fileCount() == result.state().fileCount();
    state = result.state();
    if (!result.whole()) {
      folderTimes = null;
    } else {
      folderTimes =
          sameFiles && folderTimes != null
              ? folderTimes.renewed()
              : FolderTimes.of(output.folder(), state);
    }

    // After an edit of comment text alone, skip saving the state. The next process finds the
    // changed pages from the older state, and sees that their files are already up to date.
    if (linked.isRevised() && version != 0 && result.whole()) {
      return result;
    }

    ByteWriter out =
        new ByteWriter(pages * BYTES_PER_PAGE)
            .wide(summary.inputChecksum)
            .text(timestamp)
            .text(date)
            .text(title);
    DiagnosticCodec.write(lasting, out.number(pages).number(summary.topics));
    state.writeTo(out);
    cache.write(cacheName, key, out.take());
    version = cache.version(cacheName);
    return result;
  }
}
