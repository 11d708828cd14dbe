package dev.plaindoc.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.core.binary.Checksums;
import dev.plaindoc.core.source.SourcePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A folder of pages that people may have edited. */
public final class EditedPages implements AutoCloseable {
  private final Path folder;
  private final OutputManifest manifest;

  /** Opens a folder. */
  public EditedPages(String format, Path folder) throws IOException {
    this.folder = folder;
    this.manifest = new OutputManifest(folder, format);
  }

  /** Returns a page's path as diagnostics give it. */
  public String shownPath(String path) {
    return SourcePaths.resolve(folder, path).toString();
  }

  /** Returns a page, unless it is missing or known to be as a build left it. */
  public byte @Nullable [] readIfChanged(String path) throws IOException {
    byte[] content = holds(path) ? Files.readAllBytes(SourcePaths.resolve(folder, path)) : null;
    return content == null || manifest.built(path, content) ? null : content;
  }

  /** Returns whether the folder has a page. */
  public boolean holds(String path) {
    return OutputFolder.isConfined(path) && Files.isRegularFile(SourcePaths.resolve(folder, path));
  }

  /** Returns the paths of the files that builds have written into this folder. */
  public Set<String> builtPaths() {
    return manifest.pathsBut(Set.of());
  }

  /**
   * Lets the next build overwrite a page whose edits have been imported.
   *
   * @param undone the page without those edits; if that is not what a build wrote, the page has
   *     other changes, and the next build keeps a copy
   */
  public void release(String path, byte[] content, String undone) throws IOException {
    if (manifest.built(path, undone.getBytes(UTF_8))) {
      manifest.announce(path, Checksums.of(content));
    } else {
      manifest.announcePartImport(path, content);
    }
  }

  @Override
  public void close() throws IOException {
    manifest.close();
  }
}
