package dev.plaindoc.text.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The wiki edits that have been pulled, and the proposal that each became. An edit whose proposal
 * is gone has been decided on, which distinguishes a rejected edit from an unseen one. The list is
 * stored beside the proposals, so that they are committed or lost together.
 *
 * <p>After its header, each line has a hash of the wiki, a hash of the edit, the proposal's id and
 * the page's title.
 */
final class PulledEdits {
  private static final String HEADING = "# Plaindoc-Pulled: 1";

  /** Stands for the proposal of an edit that gave none. */
  static final String NO_PROPOSAL = "-";

  private final @Nullable Path file;
  private final String wiki;
  private final Set<Entry> entries = new LinkedHashSet<>();

  private record Entry(String wiki, String key, String proposal, String title) {
    String line() {
      return String.join(" ", wiki, key, proposal, title);
    }
  }

  PulledEdits(Project project, String wiki) throws IOException {
    this.wiki = Hashes.of(wiki);
    file =
        project
            .projectFolder()
            .map(folder -> folder.resolve("Review").resolve(".pulled"))
            .orElse(null);
    if (file != null && Files.exists(file)) {
      for (String line : TextFile.read(file).text().lines().toList()) {
        String[] fields = line.split(" ", 4);
        if (fields.length == 4 && !line.startsWith("#")) {
          entries.add(new Entry(fields[0], fields[1], fields[2], fields[3]));
        }
      }
    }
  }

  /** Returns the proposals of a page's edits whose keys have a prefix. */
  List<String> proposals(String title, String keyStart) {
    return entries.stream()
        .filter(entry -> isOf(entry, title) && entry.key.startsWith(keyStart))
        .map(Entry::proposal)
        .toList();
  }

  boolean has(String title, String key) {
    return !proposals(title, key).isEmpty();
  }

  private boolean isOf(Entry entry, String title) {
    return entry.wiki.equals(wiki) && entry.title.equals(title);
  }

  void add(String title, String key, String proposal) throws IOException {
    if (entries.add(new Entry(wiki, key, proposal, title))) {
      save();
    }
  }

  /** Forgets the edits of a page whose keys have a prefix. */
  void remove(String title, String keyStart) throws IOException {
    if (entries.removeIf(entry -> isOf(entry, title) && entry.key.startsWith(keyStart))) {
      save();
    }
  }

  private void save() throws IOException {
    if (file == null) {
      return;
    }
    if (entries.isEmpty()) {
      Files.deleteIfExists(file);
      return;
    }
    String text =
        entries.stream().map(Entry::line).collect(Collectors.joining("\n", HEADING + "\n", "\n"));
    TextFile.write(file, text.getBytes(UTF_8));
  }
}
