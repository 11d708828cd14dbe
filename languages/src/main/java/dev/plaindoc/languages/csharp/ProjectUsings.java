package dev.plaindoc.languages.csharp;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.languages.manifest.XmlElement;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Imports what the {@code Using} items of a file's project name. Thread-safe. */
final class ProjectUsings {
  /** The parsed files by their text, since every source of a project needs the same ones. */
  private final Map<String, Optional<XmlElement>> files = new ConcurrentHashMap<>();

  void report(DeclarationParser.Sink sink) {
    for (Directory folder = sink.directory().orElse(null);
        folder != null;
        folder = folder.parent().orElse(null)) {
      List<String> projects = folder.filesEndingIn(MsBuildProject.ENDING);
      if (!projects.isEmpty()) {
        report(new MsBuildProject(folder, projects.get(0), this::read), sink);
        return;
      }
    }
  }

  private Optional<XmlElement> read(Directory folder, String name) {
    return folder.read(name).flatMap(text -> files.computeIfAbsent(text, ProjectUsings::parse));
  }

  private static Optional<XmlElement> parse(String text) {
    try {
      return Optional.of(XmlElement.parse("", text));
    } catch (ManifestException reportedByTheImporter) {
      return Optional.empty();
    }
  }

  private static void report(MsBuildProject project, DeclarationParser.Sink sink) {
    Set<String> names =
        new LinkedHashSet<>(
            project.property("ImplicitUsings").matches("(?i)enable|true")
                ? DotNetLibrary.IMPLICIT
                : List.of());
    for (XmlElement item : project.items("Using")) {
      String name = item.attribute("Include");
      if (item.attribute("Alias").isEmpty()) {
        names.addAll(List.of(name.split(";")));
      } else {
        sink.importAs(item.attribute("Alias"), List.of(name.split("\\.")));
      }
    }
    project.values("Using", "Remove").forEach(names::remove);
    names.stream()
        .filter(name -> !name.isBlank())
        .forEach(name -> sink.importAll(List.of(name.strip().split("\\."))));
  }
}
