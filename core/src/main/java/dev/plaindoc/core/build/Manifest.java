package dev.plaindoc.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.source.SourceFinder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The list of the files that one format has written into a folder, which are the only ones it may
 * delete. It lies in the folder, so that it outlives the cache. A journal beside it names each file
 * before it is written, so that a run that is killed leaves none unlisted.
 */
final class Manifest implements AutoCloseable {
  private static final int BYTES_PER_LINE = 80;

  private final Path list;
  private final Path journal;
  private final Map<String, Long> listed = new LinkedHashMap<>();
  private final Map<String, Set<Long>> journalled = new HashMap<>();
  private @Nullable OutputStream openJournal;

  Manifest(Path folder, String format) throws IOException {
    list = file(folder, format, ".files");
    journal = file(folder, format, ".journal");
    read(list, listed::put);
    read(
        journal,
        (path, checksum) -> journalled.computeIfAbsent(path, key -> new HashSet<>()).add(checksum));
  }

  /** Returns one of the files by which a format keeps track of a folder. */
  static Path file(Path folder, String format, String ending) {
    StringBuilder name = new StringBuilder(SourceFinder.OUTPUT_MARK);
    format.chars().filter(Character::isLetterOrDigit).forEach(name::appendCodePoint);
    return folder.resolve(name.toString().toLowerCase(Locale.ROOT) + ending);
  }

  /** Returns whether the last run into a folder came to its end. */
  static boolean isSettled(Path folder, String format) {
    return Files.exists(file(folder, format, ".files"))
        && !Files.exists(file(folder, format, ".journal"));
  }

  private static void read(Path file, BiConsumer<String, Long> sink) throws IOException {
    String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    int start = 0;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      int path = start + Long.BYTES * 2 + 1;
      if (path < end && isHex(text, start, path - 1)) {
        sink.accept(
            text.substring(path, end), HexFormat.fromHexDigitsToLong(text, start, path - 1));
      }
      start = end + 1;
    }
  }

  private static boolean isHex(String text, int start, int end) {
    for (int at = start; at < end; at++) {
      if (!HexFormat.isHexDigit(text.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the paths that earlier runs have written, or may have. */
  Set<String> paths() {
    Set<String> paths = new HashSet<>(listed.keySet());
    paths.addAll(journalled.keySet());
    return paths;
  }

  boolean lists(String path) {
    return listed.containsKey(path) || journalled.containsKey(path);
  }

  /** Returns whether the last whole build gave a file this content, but for its line ends. */
  boolean built(String path, byte[] content) {
    Long checksum = listed.get(path);
    return checksum != null
        && (checksum == Checksums.of(content)
            || checksum == Checksums.of(new String(content, UTF_8).replace("\r\n", "\n")));
  }

  /** Returns whether a file's content may be overwritten: a run wrote it, or has imported it. */
  boolean wrote(String path, byte[] content) {
    return built(path, content)
        || journalled.getOrDefault(path, Set.of()).contains(Checksums.of(content));
  }

  long checksumOf(String path) {
    return listed.getOrDefault(path, 0L);
  }

  /** Notes a file that is about to be written. */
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

  /** Replaces the list, and ends the journal. */
  void settle(Map<String, Long> files) throws IOException {
    close();
    if (!files.equals(listed) || !Files.exists(list)) {
      StringBuilder text = new StringBuilder(files.size() * BYTES_PER_LINE);
      List<String> paths = new ArrayList<>(listed.keySet());
      if (!listed.keySet().equals(files.keySet())) {
        paths = new ArrayList<>(files.keySet());
      }
      // The old list is in order already, which makes sorting it quick.
      Collections.sort(paths);
      paths.forEach(path -> line(text, path, requireNonNull(files.get(path))));
      Path next = list.resolveSibling(list.getFileName() + ".new");
      Files.write(next, text.toString().getBytes(UTF_8));
      Files.move(next, list, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }
    Files.deleteIfExists(journal);
  }

  @Override
  public synchronized void close() throws IOException {
    if (openJournal != null) {
      openJournal.close();
      openJournal = null;
    }
  }
}
