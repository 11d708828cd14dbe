package dev.plaindoc.api.importer;

import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Guide;
import java.util.List;

/** Takes what a {@link ProjectImporter} finds in one folder. */
public interface Findings {
  /**
   * Reports a package.
   *
   * @param folder where the manifest's paths start; any folder of the repository
   * @param file the name of the file that declares the package
   */
  void add(RepositoryFolder folder, String file, Manifest manifest);

  /**
   * Reports that a file of this folder lists its members, and that these have been added. Any other
   * package that this importer finds further down is then left out.
   */
  void listsMembers(String file);

  /**
   * Leaves out the package that a file declares, whichever importer reads it.
   *
   * @param reason for the user, such as "it builds a Python module"
   */
  void leaveOut(RepositoryFolder folder, String file, String reason);

  /**
   * Reports a package as {@link #add} does, whose file also has settings for {@link
   * ProjectImporter#readConfig}. It never hides a package of another ecosystem beside it.
   *
   * @param replaces the name of the importer whose packages give way to this one
   */
  void config(RepositoryFolder folder, String file, Manifest manifest, String replaces);

  /** Reports guides, in the order in which a site generator's config file presents them. */
  void guides(List<Guide> guides);

  /** Reports a folder of guides. Those that {@link #guides} does not list come last in the menu. */
  void guideFiles(RepositoryFolder folder, List<String> patterns);

  /**
   * Reports a file that lists the names of another project's site, such as an {@code objects.inv}.
   */
  void inventory(RepositoryFolder folder, String file, String siteUrl);

  /** Reports something that the user should know, and that does not stop the run. */
  void report(Diagnostic diagnostic);
}
