package dev.plaindoc.languages.manual;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.languages.manifest.Value;
import dev.plaindoc.languages.manifest.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the sites that a manual links into, through intersphinx or mkdocstrings. Their inventories
 * count if the repository holds them, since a build asks nothing of the network.
 */
final class LinkedSites {
  private final RepositoryFolder folder;
  private final Findings findings;
  private final List<String> remote = new ArrayList<>();

  private LinkedSites(RepositoryFolder folder, Findings findings) {
    this.folder = folder;
    this.findings = findings;
  }

  /** Reports the inventories that the config in a folder names, and notes those on the web. */
  static void read(RepositoryFolder folder, Findings findings) {
    LinkedSites sites = new LinkedSites(folder, findings);
    if (folder.names().contains(SphinxSite.FILE)) {
      sites.ofSphinx();
      sites.note(SphinxSite.FILE);
    }
    for (String file : MkDocsSite.FILES) {
      if (folder.names().contains(file)) {
        try {
          sites.ofMkDocs(Yaml.read(folder, file).get("plugins"));
        } catch (ManifestException computed) {
          // A tag such as !ENV may stand for any value, and the manual can do without it.
          continue;
        }
        sites.note(file);
      }
    }
  }

  /** Each name has a site, and one place or several where its inventory may be. */
  private void ofSphinx() {
    String config = folder.read(SphinxSite.FILE).orElse("");
    Literals.map(Literals.assignments(config).get("intersphinx_mapping"))
        .forEach(
            (name, entry) -> {
              List<?> parts = Literals.list(entry);
              List<String> files = new ArrayList<>();
              for (Object part : parts.subList(Math.min(1, parts.size()), parts.size())) {
                files.add(Literals.text(part));
                Literals.list(part).forEach(file -> files.add(Literals.text(file)));
              }
              add(Literals.text(name), parts.isEmpty() ? "" : Literals.text(parts.get(0)), files);
            });
  }

  private void ofMkDocs(Value plugins) {
    for (Value plugin : plugins.isList() ? plugins.items() : List.of(plugins)) {
      // A plugin with no settings is only a name.
      Value handlers = plugin.isTable() ? plugin.get("mkdocstrings", "handlers") : Value.MISSING;
      for (Value handler : handlers.entries().values()) {
        for (Value each : handler.get("inventories").or(handler.get("import")).items()) {
          String url = each.isText() ? each.text() : each.get("url").text();
          String base = each.isText() ? "" : each.get("base_url").text();
          String site = base.isEmpty() ? url.replaceFirst("[^/]*$", "") : base;
          add(site, site, List.of(url.replaceFirst("^file:(?://)?", "")));
        }
      }
    }
  }

  private void add(String name, String site, List<String> files) {
    if (!site.matches("https?://.*")) {
      return;
    }
    Optional<String> held =
        files.stream()
            .filter(file -> !file.isEmpty() && !file.contains(":") && folder.hasFile(file))
            .findFirst();
    held.ifPresent(file -> findings.inventory(folder, file, site));
    // Python's own names are built in.
    if (held.isEmpty() && !site.contains("//docs.python.org/")) {
      remote.add(name);
    }
  }

  private void note(String file) {
    if (!remote.isEmpty()) {
      findings.report(
          Diagnostic.note(
              "inventory",
              folder.shown(file),
              0,
              "names in "
                  + String.join(", ", remote)
                  + " are not linked, since nothing is downloaded; keep each objects.inv in the"
                  + " repository and name it here, or give it to --inventory"));
      remote.clear();
    }
  }
}
