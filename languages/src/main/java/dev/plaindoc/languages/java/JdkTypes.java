package dev.plaindoc.languages.java;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The packages and types of the JDK that is running, with their addresses in its manual.
 * Thread-safe.
 */
final class JdkTypes {
  private static final String MANUAL =
      "https://docs.oracle.com/en/java/javase/" + Runtime.version().feature() + "/docs/api/";

  private final Map<String, ModuleReference> byPackage = new HashMap<>();
  private final Map<List<String>, Optional<String>> urls = new ConcurrentHashMap<>();

  JdkTypes() {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      for (ModuleDescriptor.Exports export : module.descriptor().exports()) {
        if (!export.isQualified()) {
          byPackage.put(export.source(), module);
        }
      }
    }
  }

  /** Returns the page of a package or a type. */
  Optional<String> url(List<String> path) {
    return urls.computeIfAbsent(path, this::find);
  }

  private Optional<String> find(List<String> path) {
    for (int length = path.size(); length > 0; length--) {
      ModuleReference module = byPackage.get(String.join(".", path.subList(0, length)));
      if (module != null) {
        String folder = String.join("/", path.subList(0, length)) + "/";
        List<String> type = path.subList(length, path.size());
        String page = type.isEmpty() ? "package-summary" : String.join(".", type);
        return type.isEmpty() || has(module, folder + String.join("$", type) + ".class")
            ? Optional.of(MANUAL + module.descriptor().name() + "/" + folder + page + ".html")
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static boolean has(ModuleReference module, String resource) {
    try (ModuleReader reader = module.open()) {
      return reader.find(resource).isPresent();
    } catch (IOException unreadable) {
      return false;
    }
  }
}
