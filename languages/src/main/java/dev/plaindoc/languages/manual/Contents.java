package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.project.Guide;
import java.util.List;

/**
 * What a site generator's config says of its manual.
 *
 * @param pages the top folder of the pages
 * @param guides the table of contents, which need not list every page
 */
record Contents(RepositoryFolder pages, List<Guide> guides) {
  /** The deepest nesting of a table of contents that is followed. */
  static final int DEEPEST = 16;

  /** Returns the entry for the first path that exists, or else a heading over the children. */
  static List<Guide> entry(
      String title, RepositoryFolder folder, List<String> paths, List<Guide> children) {
    for (String path : paths) {
      if (isOnTheWeb(path) && !title.isEmpty() && children.isEmpty()) {
        return List.of(Guide.link(title, path));
      }
      if (path.matches("(?i).*\\.(?:mdx?|markdown|rst|rdoc)")
          && !path.contains(":")
          && folder.hasFile(path)) {
        return List.of(Guide.page(title, folder.location().resolve(path), children));
      }
    }
    return title.isEmpty() || children.isEmpty()
        ? children
        : List.of(Guide.section(title, children));
  }

  /** Returns the files that an address with no extension may stand for. */
  static List<String> filesOf(String address) {
    if (isOnTheWeb(address)) {
      return List.of(address);
    }
    String path =
        address
            .replaceFirst("[?#].*", "")
            .replaceFirst("^/+", "")
            .replaceFirst("\\.html$", "")
            .replace("%20", " ");
    String folder = path.isEmpty() || path.endsWith("/") ? path : path + "/";
    return List.of(
        path,
        path + ".md",
        path + ".mdx",
        folder + "index.md",
        folder + "index.mdx",
        folder + "README.md");
  }

  static boolean isOnTheWeb(String address) {
    return address.startsWith("https://") || address.startsWith("http://");
  }
}
