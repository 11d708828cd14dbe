package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.project.Guide;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the settings in docsify's {@code index.html}, and its {@code _sidebar.md}. */
final class DocsifySite {
  private DocsifySite() {}

  static boolean isSite(Directory folder) {
    return folder.read("index.html").filter(page -> page.contains("$docsify")).isPresent();
  }

  static Map<String, Object> settings(Directory folder) {
    Object settings = Literals.after("\\$docsify *+=", folder.read("index.html").orElse(""));
    return Map.of("relativePath", Literals.text(Literals.map(settings).get("relativePath")));
  }

  static Contents read(RepositoryFolder folder) {
    List<Guide> guides =
        new ArrayList<>(Contents.entry("", folder, List.of("README.md", "index.md"), List.of()));
    guides.addAll(LinkLists.read(folder, "_sidebar.md"));
    return new Contents(folder, guides);
  }
}
