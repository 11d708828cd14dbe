package dev.plaindoc.core.cache;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.Listener;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.binary.DiagnosticCodec;
import dev.plaindoc.core.parse.FileProblems;
import dev.plaindoc.core.parse.SourceReader;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.source.NearbyFiles.Dependency;
import dev.plaindoc.core.source.Source;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.topic.SourceFile;
import dev.plaindoc.core.topic.SourceProject;
import dev.plaindoc.core.track.FileStamp;
import dev.plaindoc.core.work.Progress;
import dev.plaindoc.core.work.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The parse results of all sources, cached between runs. Only changed files are parsed again. */
public final class ParsedSources {
  private static final String TABLE = "sources.bin";
  private static final int BYTES_PER_ENTRY = 100;

  /** A stamp that no file has. */
  private static final FileStamp UNKNOWN = FileStamp.ABSENT;

  private final Project project;
  private final CompiledLanguages syntaxes;
  private final long key;
  private final SourceReader reader;
  private final Workers workers;
  private final Listener listener;

  /** In the order of the sources. */
  private List<Entry> entries = List.of();

  private long tableVersion;
  private int parsedCount;

  private static final class Entry {
    final String key;

    /** Set by each refresh. */
    @Nullable Source source;

    FileStamp stamp = UNKNOWN;
    List<Diagnostic> diagnostics = List.of();
    List<Dependency> dependencies = List.of();
    boolean hasTopics;
    ParseLog.Place place = ParseLog.Place.NOWHERE;
    @Nullable SourceFile file;
    private long nameChecksum;

    Entry(String key) {
      this.key = key;
    }

    Source source() {
      return requireNonNull(source);
    }

    long sum() {
      nameChecksum = nameChecksum != 0 ? nameChecksum : Checksums.of(key);
      long content = stamp.checksum();
      for (int i = 0; i < dependencies.size(); i++) {
        content = Checksums.mix(content, dependencies.get(i).answer());
      }
      return Checksums.mix(Checksums.mix(nameChecksum, content), diagnostics.hashCode());
    }
  }

  /**
   * Creates an empty set.
   *
   * @param key a checksum of the settings and code that parsing depends on
   */
  public ParsedSources(
      Project project, CompiledLanguages syntaxes, long key, Workers workers, Listener listener) {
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

  /** Parses the sources that have changed, and returns a checksum of all sources. */
  public long refresh(List<Source> found, CacheFolder cache, boolean all) {
    if (all || tableVersion != cache.version(TABLE)) {
      entries = all ? List.of() : readTable(cache);
    }
    List<Entry> known = entries;
    entries = entriesOf(found, known);
    List<Entry> doubtful = new ArrayList<>();
    NearbyFiles nearby = new NearbyFiles(project);
    for (int i = 0; i < found.size(); i++) {
      Source source = found.get(i);
      Entry entry = entries.get(i);
      entry.source = source;
      for (int d = 0; d < entry.dependencies.size(); d++) {
        entry.stamp = nearby.holds(entry.dependencies.get(d)) ? entry.stamp : UNKNOWN;
      }
      if (!entry.stamp.isProvenBy(source.size(), source.time())) {
        doubtful.add(entry);
      }
    }
    parsedCount = 0;
    if (!doubtful.isEmpty() || known.size() != entries.size()) {
      try (ParseLog log = new ParseLog(cache, known.isEmpty())) {
        read(doubtful, nearby, log);
      }
      writeTable(cache);
    }
    long sum = key;
    for (Entry entry : entries) {
      sum = Checksums.mix(sum, entry.sum());
    }
    return sum;
  }

  /** Returns an entry for each source. As a rule they are the same as before, in the same order. */
  private static List<Entry> entriesOf(List<Source> found, List<Entry> known) {
    int same = 0;
    while (same < Math.min(found.size(), known.size())
        && found.get(same).key().equals(known.get(same).key)) {
      same++;
    }
    Map<String, Entry> rest = new HashMap<>();
    known.subList(same, known.size()).forEach(entry -> rest.put(entry.key, entry));
    List<Entry> matched = new ArrayList<>(known.subList(0, same));
    for (Source source : found.subList(same, found.size())) {
      matched.add(rest.computeIfAbsent(source.key(), Entry::new));
    }
    return matched;
  }

  private void read(List<Entry> doubtful, NearbyFiles nearby, ParseLog log) {
    Progress progress = new Progress(listener, Listener.Phase.PARSE, doubtful.size());
    AtomicInteger parsed = new AtomicInteger();
    workers.run(
        doubtful.size(),
        index -> {
          Entry entry = doubtful.get(index);
          Source source = entry.source();
          FileProblems problems = new FileProblems(source.shownPath(), listener);
          byte[] bytes = reader.bytes(source, problems);
          FileStamp stamp =
              bytes == null
                  ? UNKNOWN
                  : new FileStamp(source.size(), source.time(), Checksums.of(bytes));
          if (stamp.size() != entry.stamp.size()
              || stamp.checksum() != entry.stamp.checksum()
              || bytes == null) {
            parsed.addAndGet(bytes != null && bytes.length > 0 ? 1 : 0);
            NearbyFiles.Visit visit = nearby.around(source.input(), source.path());
            SourceFile file = bytes == null ? null : reader.parse(source, visit, bytes, problems);
            entry.dependencies = visit.dependencies();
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

  /**
   * Returns the project as of the last refresh. Files that it did not parse are loaded from the
   * cache.
   */
  public SourceProject load(CacheFolder cache, List<Diagnostic> earlier) {
    List<Entry> unloaded = missing();
    long wasted;
    try (ParseLog log = new ParseLog(cache, false)) {
      workers.run(unloaded.size(), index -> load(unloaded.get(index), log));
      List<Entry> damaged = unloaded.isEmpty() ? unloaded : missing();
      if (!damaged.isEmpty()) {
        damaged.forEach(entry -> entry.stamp = UNKNOWN);
        read(damaged, new NearbyFiles(project), log);
        writeTable(cache);
      }
      wasted = log.size();
      for (Entry entry : entries) {
        wasted -= 2L * entry.place.length();
      }
    }
    if (wasted > 0) {
      compact(cache);
    }
    List<SourceFile> files = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>(earlier);
    for (Entry entry : entries) {
      int input = entry.source().input();
      // Another library's problems are for its own build to report.
      if (input < 0 || project.inputs().get(input).documentedAt().isEmpty()) {
        diagnostics.addAll(entry.diagnostics);
      }
      if (entry.file != null) {
        files.add(entry.file);
      }
    }
    // Many files may say the same about a directive.
    Set<String> noted = new HashSet<>();
    diagnostics.removeIf(
        each ->
            each.severity() == Diagnostic.Severity.NOTE
                && each.line() > 0
                && !noted.add(each.message()));
    return new SourceProject(project, syntaxes, files, diagnostics.stream().distinct().toList());
  }

  private List<Entry> missing() {
    List<Entry> missing = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.hasTopics && entry.file == null) {
        missing.add(entry);
      }
    }
    return missing;
  }

  private void load(Entry entry, ParseLog log) {
    byte[] bytes = log.read(entry.place);
    entry.file = bytes == null ? null : SourceFileCodec.decode(bytes, entry.source(), syntaxes);
  }

  /** Rewrites the log without its obsolete entries. */
  private void compact(CacheFolder cache) {
    try (ParseLog log = new ParseLog(cache, true)) {
      for (Entry entry : entries) {
        entry.place = entry.file == null ? ParseLog.Place.NOWHERE : log.append(entry.file);
      }
    }
    writeTable(cache);
  }

  private List<Entry> readTable(CacheFolder cache) {
    List<Entry> read = new ArrayList<>();
    ByteReader in = cache.read(TABLE, key);
    DependencyCodec dependencies = new DependencyCodec();
    while (in != null && in.hasMore()) {
      Entry entry = new Entry(in.text());
      read.add(entry);
      entry.stamp = FileStamp.read(in);
      entry.hasTopics = in.number() != 0;
      entry.place = new ParseLog.Place(in.wide(), in.number(), in.wide());
      entry.diagnostics = DiagnosticCodec.read(in);
      entry.dependencies = dependencies.read(in);
    }
    tableVersion = cache.version(TABLE);
    return read;
  }

  private void writeTable(CacheFolder cache) {
    ByteWriter out = new ByteWriter(entries.size() * BYTES_PER_ENTRY);
    DependencyCodec dependencies = new DependencyCodec();
    for (Entry entry : entries) {
      entry.stamp.writeTo(out.text(entry.key));
      out.number(entry.hasTopics ? 1 : 0);
      out.wide(entry.place.offset()).number(entry.place.length()).wide(entry.place.checksum());
      DiagnosticCodec.write(entry.diagnostics, out);
      dependencies.write(entry.dependencies, out);
    }
    cache.write(TABLE, key, out.take());
    tableVersion = cache.version(TABLE);
  }
}
