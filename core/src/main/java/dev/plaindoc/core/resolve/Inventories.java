package dev.plaindoc.core.resolve;

import dev.plaindoc.api.importer.Inventory;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.config.OtherSites;
import dev.plaindoc.core.resolve.define.ParameterTypes;
import dev.plaindoc.core.topic.Reference;
import dev.plaindoc.core.topic.Symbols;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that other projects document. The first inventory that has a name wins. Immutable. */
final class Inventories {

  private final Map<Key, String> urls = new HashMap<>();

  private final List<Site> sites = new ArrayList<>();

  private record Site(Inventory inventory, String base) {}

  private record Key(Inventory.Role role, String name) {}

  /** Reads the inventories of a project, and adds a problem for each that cannot be read. */
  Inventories(Project project, OtherSites readers, List<Diagnostic> problems) {
    project
        .inventories()
        .forEach(
            (file, base) -> {
              try {
                Site site =
                    new Site(readers.inventory(file), base.endsWith("/") ? base : base + "/");
                site.inventory.entries().forEach(entry -> add(entry, site.base));
                sites.add(site);
              } catch (IOException failure) {
                String message = "the inventory cannot be read: " + ErrorMessages.of(failure);
                problems.add(Diagnostic.warning("inventory", file.toString(), 0, message));
              }
            });
  }

  private void add(Inventory.Entry entry, String base) {
    String url = base + entry.address();
    String name = String.join(".", Symbols.parse(Symbols.withoutParameters(entry.name())));
    if (entry.role() == Inventory.Role.TERM || entry.role() == Inventory.Role.LABEL) {
      urls.putIfAbsent(new Key(entry.role(), asLabel(name)), url);
      return;
    }
    urls.putIfAbsent(new Key(entry.role(), name), url);
    if (entry.name().endsWith(")")) {
      urls.putIfAbsent(
          new Key(
              Inventory.Role.CODE, name + ParameterTypes.of(Reference.parse(entry.name())).types()),
          url);
    }
  }

  /** The case of terms and labels does not count. */
  private static String asLabel(String name) {
    return name.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  /** Returns whether there are no names at all. */
  boolean isEmpty() {
    return sites.isEmpty();
  }

  /** Returns the URL of a term or a label. */
  @Nullable String prose(Inventory.Role role, String name) {
    return urls.get(new Key(role, asLabel(String.join(".", Symbols.parse(name)))));
  }

  /** Returns the URL of a type that is listed by name. */
  @Nullable String type(List<String> path) {
    return urls.isEmpty() ? null : urls.get(new Key(Inventory.Role.TYPE, String.join(".", path)));
  }

  /** Returns the URL of anything in code that is listed by name. The parameters may be empty. */
  @Nullable String code(List<String> path, String parameters) {
    if (urls.isEmpty()) {
      return null;
    }
    String name = String.join(".", path);
    String url =
        parameters.isEmpty()
            ? type(path)
            : urls.get(
                new Key(
                    Inventory.Role.CODE,
                    name + ParameterTypes.of(Reference.parse(name + parameters)).types()));
    url = url != null ? url : urls.get(new Key(Inventory.Role.CODE, name));
    return url != null ? url : type(path);
  }

  /**
   * Returns the URL of a name that is known to exist, if a site has its package and a scheme for
   * it.
   *
   * @param parameters with the full names of their types, or empty
   */
  @Nullable String inPackage(List<String> path, String parameters) {
    for (Site site : sites) {
      String address = site.inventory.addressOf(path, parameters).orElse(null);
      if (address != null) {
        return site.base + address;
      }
    }
    return null;
  }
}
