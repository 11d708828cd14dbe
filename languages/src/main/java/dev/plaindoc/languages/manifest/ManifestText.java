package dev.plaindoc.languages.manifest;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import java.util.Optional;

/** Gets the text of a build file, and tells one that is missing from one that cannot be read. */
public final class ManifestText {
  private ManifestText() {}

  /**
   * Returns a file's text; none if it is missing.
   *
   * @throws ManifestException if it is there, and cannot be read
   */
  public static Optional<String> of(RepositoryFolder folder, String path) {
    Optional<String> text = folder.read(path);
    if (text.isEmpty() && folder.hasFile(path)) {
      throw new ManifestException(folder.shown(path), 0, "it cannot be read, or is too large");
    }
    return text;
  }
}
