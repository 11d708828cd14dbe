package dev.plaindoc.core.cache;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.binary.DiagnosticCodec;
import dev.plaindoc.core.parse.Problems;
import dev.plaindoc.core.parse.SourceReader;
import dev.plaindoc.core.source.Source;
import dev.plaindoc.core.syntax.Syntaxes;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.track.FileStamp;
import dev.plaindoc.core.work.Progress;
import dev.plaindoc.core.work.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What parsing has made of each source, kept up to date with as little work as possible. */
public final class ParsedSources {
  private static final String TABLE = "sources.bin";
  private static final int BYTES_PER_ENTRY = 100;

  private final Project project;
  private final Syntaxes syntaxes;
  private final long key;
  private final SourceReader reader;
  private final Workers workers;
  private final Listener listener;
  private Map<String, Entry> entries = new HashMap<>();
  private List<Source> sources = List.of();
  private long tableVersion;
  private int parsedCount;

  /** A stamp that no file has. */
  private static final FileStamp UNKNOWN = FileStamp.ABSENT;

  private static final class Entry {
    FileStamp stamp = UNKNOWN;
    List<Diagnostic> diagnostics = List.of();
    boolean hasTopics;
    ParseLog.Place place = ParseLog.Place.NOWHERE;
    @Nullable SourceFile file;
    private long nameSum;

    long sum(Source source) {
      nameSum = nameSum != 0 ? nameSum : Checksums.of(source.key());
      return Checksums.mix(Checksums.mix(nameSum, stamp.checksum()), diagnostics.hashCode());
    }
  }

  /**
   * Starts with nothing known.
   *
   * @param key a number that differs whenever a setting or program that parsing uses does
   */
  public ParsedSources(
      Project project, Syntaxes syntaxes, long key, Workers workers, Listener listener) {
    this.project = project;
    this.syntaxes = syntaxes;
    this.key = key;
    this.reader = new SourceReader(project, syntaxes);
    this.workers = workers;
    this.listener = listener;
  }

  /** Returns the key that was given. */
  public long key() {
    return key;
  }

  /** Returns how many sources have been parsed since the last refresh began. */
  public int parsedCount() {
    return parsedCount;
  }

  /** Parses the sources that have changed, and returns a number that differs when any has. */
  public long refresh(List<Source> found, CacheFolder cache, boolean all) {
    if (all || tableVersion != cache.version(TABLE)) {
      entries = all ? new HashMap<>() : readTable(cache);
    }
    Map<String, Entry> known = entries;
    Map<String, Entry> current = new HashMap<>(found.size() * 2);
    List<Source> doubtful = new ArrayList<>();
    for (Source source : found) {
      Entry entry = Objects.requireNonNullElseGet(known.get(source.key()), Entry::new);
      current.put(source.key(), entry);
      if (!entry.stamp.isProvenBy(source.size(), source.time())) {
        doubtful.add(source);
      }
    }
    entries = current;
    sources = found;
    parsedCount = 0;
    if (!doubtful.isEmpty() || known.size() != current.size()) {
      try (ParseLog log = new ParseLog(cache, known.isEmpty())) {
        read(doubtful, log);
      }
      writeTable(cache);
    }
    long sum = key;
    for (Source source : found) {
      sum = Checksums.mix(sum, entry(source).sum(source));
    }
    return sum;
  }

  private Entry entry(Source source) {
    return requireNonNull(entries.get(source.key()));
  }

  private void read(List<Source> doubtful, ParseLog log) {
    Progress progress = new Progress(listener, Listener.Phase.PARSE, doubtful.size());
    AtomicInteger parsed = new AtomicInteger();
    workers.run(
        doubtful.size(),
        index -> {
          Source source = doubtful.get(index);
          Entry entry = entry(source);
          Problems problems = new Problems(source.shownPath(), listener);
          byte[] bytes = reader.bytes(source, problems);
          FileStamp stamp =
              bytes == null
                  ? UNKNOWN
                  : new FileStamp(source.size(), source.time(), Checksums.of(bytes));
          if (stamp.size() != entry.stamp.size()
              || stamp.checksum() != entry.stamp.checksum()
              || bytes == null) {
            parsed.addAndGet(bytes != null && bytes.length > 0 ? 1 : 0);
            SourceFile file = bytes == null ? null : reader.parse(source, bytes, problems);
            entry.file = file;
            entry.hasTopics = file != null;
            entry.place = file == null ? ParseLog.Place.NOWHERE : log.append(file);
            entry.diagnostics = problems.diagnostics();
          }
          entry.stamp = stamp;
          progress.step();
        });
    parsedCount += parsed.get();
  }

  /** Returns the sources of the last refresh, with those that it did not parse from the cache. */
  public SourceProject load(CacheFolder cache, List<Diagnostic> earlier) {
    List<Source> unloaded = missing();
    long wasted;
    try (ParseLog log = new ParseLog(cache, false)) {
      workers.run(unloaded.size(), index -> load(unloaded.get(index), log));
      List<Source> damaged = unloaded.isEmpty() ? unloaded : missing();
      if (!damaged.isEmpty()) {
        damaged.forEach(source -> entry(source).stamp = UNKNOWN);
        read(damaged, log);
        writeTable(cache);
      }
      wasted =
          log.size()
              - entries.values().stream().mapToLong(entry -> 2L * entry.place.length()).sum();
    }
    if (wasted > 0) {
      compact(cache);
    }
    List<SourceFile> files = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>(earlier);
    for (Source source : sources) {
      Entry entry = entry(source);
      diagnostics.addAll(entry.diagnostics);
      if (entry.file != null) {
        files.add(entry.file);
      }
    }
    return new SourceProject(project, syntaxes, files, List.copyOf(diagnostics));
  }

  private List<Source> missing() {
    List<Source> missing = new ArrayList<>();
    for (Source source : sources) {
      Entry entry = entry(source);
      if (entry.hasTopics && entry.file == null) {
        missing.add(source);
      }
    }
    return missing;
  }

  private void load(Source source, ParseLog log) {
    Entry entry = entry(source);
    byte[] bytes = log.read(entry.place);
    entry.file = bytes == null ? null : SourceFileCodec.decode(bytes, source, syntaxes);
  }

  /** Writes the log anew once most of it is out of date. */
  private void compact(CacheFolder cache) {
    try (ParseLog log = new ParseLog(cache, true)) {
      for (Entry entry : entries.values()) {
        entry.place = entry.file == null ? ParseLog.Place.NOWHERE : log.append(entry.file);
      }
    }
    writeTable(cache);
  }

  private Map<String, Entry> readTable(CacheFolder cache) {
    Map<String, Entry> read = new HashMap<>();
    ByteReader in = cache.read(TABLE, key);
    while (in != null && in.hasMore()) {
      Entry entry = new Entry();
      read.put(in.text(), entry);
      entry.stamp = FileStamp.read(in);
      entry.hasTopics = in.number() != 0;
      entry.place = new ParseLog.Place(in.wide(), in.number(), in.wide());
      entry.diagnostics = DiagnosticCodec.read(in);
    }
    tableVersion = cache.version(TABLE);
    return read;
  }

  private void writeTable(CacheFolder cache) {
    ByteWriter out = new ByteWriter(entries.size() * BYTES_PER_ENTRY);
    entries.forEach(
        (name, entry) -> {
          entry.stamp.writeTo(out.text(name));
          out.number(entry.hasTopics ? 1 : 0);
          out.wide(entry.place.offset()).number(entry.place.length()).wide(entry.place.checksum());
          DiagnosticCodec.write(entry.diagnostics, out);
        });
    cache.write(TABLE, key, out.take());
    tableVersion = cache.version(TABLE);
  }
}
