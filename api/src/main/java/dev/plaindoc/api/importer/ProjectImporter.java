package dev.plaindoc.api.importer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads the manifests of one ecosystem, so that a repository needs no settings, or the files of
 * another documentation tool. Found by {@link java.util.ServiceLoader}.
 *
 * <pre>{@code
 * public final class ToyImporter implements ProjectImporter {
 *   public String name() { return "Toy"; }
 *   public void read(RepositoryFolder folder, Findings findings) {
 *     folder.read("toy.name").ifPresent(name -> findings.add(folder, "toy.name",
 *         Manifest.builder(name.strip()).sources("src", List.of("*.toy")).build()));
 *   }
 * }
 * }</pre>
 *
 * <p>Nothing in the repository may be run. Every importer is created at start-up, so load what is
 * costly only once a folder has your file. Methods may be called from several threads at once.
 */
public interface ProjectImporter {
  /** Returns the ecosystem's name. A plugin that uses a built-in name replaces that importer. */
  String name();

  /**
   * Reports what the files of a folder declare. Folders come from the top down, without those that
   * are hidden or are named like tests and examples, and without those for which this importer has
   * reported a package already. An importer may look into any folder, as for a workspace's members.
   *
   * @throws ManifestException if a file is malformed
   */
  default void read(RepositoryFolder folder, Findings findings) {}

  /**
   * Reads a config file that the user or {@link Findings#config} has named.
   *
   * @param top the top of the repository
   * @param path the file's path from there
   * @return none if the file is not of this importer's tool
   * @throws ManifestException if it cannot be read
   */
  default Optional<ToolConfig> readConfig(RepositoryFolder top, String path) {
    return Optional.empty();
  }

  /**
   * Reads the inventory of another library's site.
   *
   * @throws IOException if it cannot; the message is shown if no other importer can either
   */
  default Optional<Inventory> readInventory(Path file) throws IOException {
    return Optional.empty();
  }

  /**
   * Reads the folder of the project's former site, or a file that lists its addresses.
   *
   * @throws IOException if it cannot; the message is shown if no other importer can either
   */
  default Optional<FormerSite> readFormerSite(Path site) throws IOException {
    return Optional.empty();
  }
}
