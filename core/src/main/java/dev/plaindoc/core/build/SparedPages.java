package dev.plaindoc.core.build;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.PageReader;
import dev.plaindoc.core.encoding.Decoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a build off the pages that people have written in, if the format can be edited.
 * Thread-safe.
 */
final class SparedPages {
  private final @Nullable PageReader reader;
  private final Manifest manifest;
  private final Map<String, Diagnostic> warnings = new ConcurrentSkipListMap<>();
  private final Set<String> foreign = ConcurrentHashMap.newKeySet();

  SparedPages(@Nullable PageReader reader, Manifest manifest) {
    this.reader = reader;
    this.manifest = manifest;
  }

  boolean isEditable() {
    return reader != null;
  }

  /** People keep their own pages, such as a README, in the formats that can be edited. */
  boolean sparesForeign(String path, Path file, byte[] wanted) throws IOException {
    if (reader == null || manifest.lists(path) || !Files.isRegularFile(file)) {
      return false;
    }
    byte[] content = Files.readAllBytes(file);
    if (Arrays.equals(content, wanted) || !sections(reader, content).isEmpty()) {
      return false;
    }
    foreign.add(path);
    warn(path, file, "not replaced, since no build is known to have written it: move or delete it");
    return true;
  }

  boolean sparesEdited(String path, Path file) throws IOException {
    if (reader == null || !Files.isRegularFile(file)) {
      return false;
    }
    byte[] content = Files.readAllBytes(file);
    if (manifest.wrote(path, content)) {
      return false;
    }
    List<PageReader.Section> sections = sections(reader, content);
    boolean edited =
        manifest.lists(path)
            ? !sections.isEmpty()
            : sections.stream().anyMatch(PageReader.Section::isEdited);
    if (edited) {
      warn(path, file, "not rebuilt, since it has edits: import them, or delete it");
    }
    return edited;
  }

  private static List<PageReader.Section> sections(PageReader reader, byte[] content) {
    return reader.read(Decoder.decode(content, null).text());
  }

  private void warn(String path, Path file, String message) {
    warnings.put(path, Diagnostic.warning("edited-page", file.toString(), 0, message));
  }

  /** Returns the paths of the spared pages that no build has written. */
  Set<String> foreign() {
    return foreign;
  }

  /** Returns a warning for each spared page, in the order of their paths. */
  List<Diagnostic> warnings() {
    return List.copyOf(warnings.values());
  }
}
