package dev.plaindoc.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.source.FileLists;
import dev.plaindoc.core.source.FileLists.Line;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The list of the files that one format has written into a folder, which are the only ones it may
 * delete. It lies in the folder, so that it outlives the cache. A journal beside it names each file
 * before it is written, so that a run that is killed leaves none unlisted.
 */
final class OutputManifest implements AutoCloseable {
  /**
   * The suffix of temporary files, which is followed by a number. The next run deletes any that are
   * left.
   */
  static final String SCRATCH = ".part";

  private static final long UNKNOWN_CHECKSUM = 1;
  private static final int BYTES_PER_LINE = 80;
  private static final int LONGEST_WRITE_MILLIS = 2_000;

  private final Path list;
  private final Path journal;
  private final Path nextList;
  private final long journalTime;
  private final byte[] listText;
  private final Map<String, Line> listed;
  private final Map<String, Set<Long>> journalled = new HashMap<>();
  private @Nullable OutputStream openJournal;

  OutputManifest(Path folder, String format) throws IOException {
    list = file(folder, format, FileLists.LIST);
    journal = file(folder, format, FileLists.JOURNAL);
    nextList = file(folder, format, SCRATCH + 0);
    journalTime = Files.exists(journal) ? Files.getLastModifiedTime(journal).toMillis() : 0;
    listText = content(list);
    listed = new LinkedHashMap<>(2 * listText.length / BYTES_PER_LINE + 16);
    FileLists.read(listText, listed::put);
    FileLists.read(
        content(journal),
        (path, line) ->
            journalled.computeIfAbsent(path, key -> new HashSet<>()).add(line.checksum()));
  }

  /** Returns one of the files by which a format keeps track of a folder. */
  static Path file(Path folder, String format, String ending) {
    StringBuilder name = new StringBuilder(FileLists.PREFIX);
    format.chars().filter(Character::isLetterOrDigit).forEach(name::appendCodePoint);
    return folder.resolve(name.toString().toLowerCase(Locale.ROOT) + ending);
  }

  /** Returns whether the last run into a folder came to its end. */
  static boolean isSettled(Path folder, String format) {
    return Files.exists(file(folder, format, FileLists.LIST))
        && !Files.exists(file(folder, format, FileLists.JOURNAL));
  }

  private static byte[] content(Path file) throws IOException {
    return Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
  }

  /** Returns the paths that earlier runs have written, or may have, except for some. */
  Set<String> pathsBut(Set<String> wanted) {
    Set<String> paths = new HashSet<>();
    for (Set<String> known : List.of(listed.keySet(), journalled.keySet())) {
      for (String path : known) {
        if (!wanted.contains(path)) {
          paths.add(path);
        }
      }
    }
    return paths;
  }

  boolean lists(String path) {
    return listed.containsKey(path) || journalled.containsKey(path);
  }

  /** Returns whether the last finished build gave a file this content, ignoring line endings. */
  boolean built(String path, byte[] content) {
    Line line = listed.get(path);
    return line != null
        && (line.checksum() == Checksums.of(content)
            || line.checksum() == Checksums.of(new String(content, UTF_8).replace("\r\n", "\n")));
  }

  /**
   * Returns whether a run wrote, or wholly imported, content with this checksum. Lists of the first
   * release have 0 for a streamed file.
   */
  boolean wrote(String path, long checksum) {
    Line line = listed.get(path);
    return (line != null && (line.checksum() == checksum || line.checksum() == 0))
        || isJournalled(path, checksum);
  }

  private boolean isJournalled(String path, long checksum) {
    return journalled.getOrDefault(path, Set.of()).contains(checksum);
  }

  /**
   * Returns whether a file is one that a killed run was creating, and that nobody has touched
   * since.
   */
  boolean isUnfinished(String path, Path file) throws IOException {
    return !listed.containsKey(path)
        && journalled.containsKey(path)
        && Files.getLastModifiedTime(file).toMillis() <= journalTime + LONGEST_WRITE_MILLIS;
  }

  /**
   * Records that a page's edits were imported, but that it has other changes too. The journal marks
   * this with the complement of the checksum.
   */
  void announcePartImport(String path, byte[] content) throws IOException {
    announce(path, ~Checksums.of(content));
  }

  boolean isPartImported(String path, byte[] content) {
    return isJournalled(path, ~Checksums.of(content));
  }

  /** Returns the checksum to go on listing for a file that this run has not written. */
  long checksumOf(String path) {
    Line line = listed.get(path);
    return line == null ? UNKNOWN_CHECKSUM : line.checksum();
  }

  /** Adds a file to the journal, before it is written. */
  synchronized void announce(String path, long checksum) throws IOException {
    if (openJournal == null) {
      openJournal =
          Files.newOutputStream(journal, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      openJournal.write('\n');
    }
    openJournal.write(line(new StringBuilder(), path, checksum).toString().getBytes(UTF_8));
  }

  private static StringBuilder line(StringBuilder text, String path, long checksum) {
    return text.append(HexFormat.of().toHexDigits(checksum)).append(' ').append(path).append('\n');
  }

  /** Replaces the list, and deletes the journal. */
  void settle(Map<String, Long> files) throws IOException {
    close();
    byte[] text = Objects.requireNonNullElseGet(patched(files), () -> written(files));
    if (!Arrays.equals(text, listText) || !Files.exists(list)) {
      Files.write(nextList, text);
      Files.move(
          nextList, list, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
    Files.deleteIfExists(journal);
  }

  /** Returns the old list with new checksums, if it has the same paths. */
  private byte @Nullable [] patched(Map<String, Long> files) {
    if (files.size() != listed.size()) {
      return null;
    }
    byte[] text = listText.clone();
    for (Map.Entry<String, Line> line : listed.entrySet()) {
      Long checksum = files.get(line.getKey());
      if (checksum == null) {
        return null;
      }
      if (checksum != line.getValue().checksum()) {
        System.arraycopy(
            HexFormat.of().toHexDigits(checksum).getBytes(UTF_8),
            0,
            text,
            line.getValue().start(),
            FileLists.DIGITS);
      }
    }
    return text;
  }

  private static byte[] written(Map<String, Long> files) {
    StringBuilder text = new StringBuilder(files.size() * BYTES_PER_LINE);
    new TreeMap<>(files).forEach((path, checksum) -> line(text, path, checksum));
    return text.toString().getBytes(UTF_8);
  }

  @Override
  public synchronized void close() throws IOException {
    if (openJournal != null) {
      openJournal.close();
      openJournal = null;
    }
  }
}
