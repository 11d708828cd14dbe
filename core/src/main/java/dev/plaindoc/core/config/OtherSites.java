package dev.plaindoc.core.config;

import dev.plaindoc.api.importer.FormerSite;
import dev.plaindoc.api.importer.Inventory;
import dev.plaindoc.api.importer.ProjectImporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads what other generators have made, with the first importer that can. */
public record OtherSites(List<ProjectImporter> importers) {
  private interface Reader<T> {
    Optional<T> read(ProjectImporter importer) throws IOException;
  }

  /** Reads the inventory of another library. */
  public Inventory inventory(Path file) throws IOException {
    return first(importer -> importer.readInventory(file));
  }

  /** Reads the project's former site. */
  public FormerSite former(Path site) throws IOException {
    return first(importer -> importer.readFormerSite(site));
  }

  private <T> T first(Reader<T> reader) throws IOException {
    IOException failure = null;
    for (ProjectImporter importer : importers) {
      try {
        Optional<T> read = reader.read(importer);
        if (read.isPresent()) {
          return read.get();
        }
      } catch (IOException refused) {
        failure = failure != null ? failure : refused;
      }
    }
    throw failure != null ? failure : new IOException("no importer knows its format");
  }
}
