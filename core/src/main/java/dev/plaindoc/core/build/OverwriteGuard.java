package dev.plaindoc.core.build;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.source.FileLists;
import dev.plaindoc.core.source.KnownSite;
import dev.plaindoc.core.source.SourcePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a build from destroying content that no build wrote. Such a file is left in place if the
 * build reads it, or if the format is one whose pages users edit. Otherwise a backup copy is made
 * first. Thread-safe.
 */
final class OverwriteGuard {
  private static final String COPIES = FileLists.PREFIX + "kept";
  private static final int MOST_COPIES_NAMED = 10;

  private final Path root;
  private final @Nullable PageReader reader;
  private final OutputManifest manifest;
  private final OutputSources sources;
  private final Map<String, Diagnostic> left = new ConcurrentSkipListMap<>();
  private final Map<String, Diagnostic> copied = new ConcurrentSkipListMap<>();

  OverwriteGuard(
      Path root, @Nullable PageReader reader, OutputManifest manifest, OutputSources sources) {
    this.root = root;
    this.reader = reader;
    this.manifest = manifest;
    this.sources = sources;
  }

  /** Returns whether users can edit the pages of this format and import the edits. */
  boolean isEditable() {
    return reader != null;
  }

  /** Returns whether a file that has the content which the build wants counts as written by it. */
  boolean mayAdopt(String path) {
    return manifest.lists(path) || !sources.isInSourceFolder(path);
  }

  /**
   * Returns whether a file may be replaced or deleted, after keeping a copy if need be.
   *
   * @param obsolete whether it is to be deleted
   */
  boolean releases(String path, Path file, boolean obsolete) throws IOException {
    if (sources.isHomePage(path) || !mayAdopt(path)) {
      return leave(
          path, file, "not replaced, since the build reads it: move it out of the output folder");
    }
    if (manifest.wrote(path, Checksums.ofFile(file))
        || (reader == null && manifest.isUnfinished(path, file))) {
      return true;
    }
    byte[] content = Files.readAllBytes(file);
    boolean listed = manifest.lists(path);
    if (manifest.built(path, content)
        || (!listed && KnownSite.naturalDocsWrote(root, path, content))) {
      return true;
    }
    if (reader != null && !manifest.isPartImported(path, content)) {
      List<PageReader.Section> sections = reader.read(TextFile.of(content).text());
      String outcome = obsolete ? "not deleted with its source, since " : "not rebuilt, since ";
      if (sections.stream().anyMatch(PageReader.Section::isEdited)) {
        return leave(path, file, outcome + "it has edits: import them, or delete it");
      } else if (listed) {
        return leave(
            path, file, outcome + "it was changed after the last build: move or delete it");
      } else if (sections.isEmpty()) {
        return leave(
            path,
            file,
            "not replaced, since no build is known to have written it: move or delete it");
      }
    }
    String message =
        (obsolete ? "deleted" : "replaced")
            + (listed
                ? ", though it was changed after the last build"
                : ", though no build is known to have written it")
            + "; a copy is kept as "
            + keepCopy(path, content);
    copied.put(path, Diagnostic.warning("kept-copy", file.toString(), 0, message));
    return true;
  }

  private boolean leave(String path, Path file, String message) {
    left.put(path, Diagnostic.warning("edited-page", file.toString(), 0, message));
    return false;
  }

  /** Returns a copy that has the content already, or else makes one under the first free name. */
  private Path keepCopy(String path, byte[] content) throws IOException {
    for (int number = 1; ; number++) {
      Path copy =
          SourcePaths.resolve(root.resolve(number == 1 ? COPIES : COPIES + "-" + number), path);
      if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {

        TextFile.write(copy, content);
        return copy;
      }
      if (Files.isRegularFile(copy) && Arrays.equals(Files.readAllBytes(copy), content)) {
        return copy;
      }
    }
  }

  /** Returns whether a file was left that the next build has to look at again. */
  boolean hasLeftAny() {
    return !left.isEmpty();
  }

  /** Returns the warnings of the files that were left, and then of those that were copied. */
  List<Diagnostic> warnings() {
    List<Diagnostic> warnings = new ArrayList<>(left.values());
    copied.values().stream().limit(MOST_COPIES_NAMED).forEach(warnings::add);
    if (copied.size() > MOST_COPIES_NAMED) {
      String message =
          "copies of "
              + (copied.size() - MOST_COPIES_NAMED)
              + " more files are kept in the same way";
      warnings.add(Diagnostic.warning("kept-copy", root.toString(), 0, message));
    }
    return warnings;
  }
}
