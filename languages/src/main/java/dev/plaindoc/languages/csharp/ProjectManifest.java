package dev.plaindoc.languages.csharp;

import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.XmlValues;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a {@code .csproj} file. */
final class ProjectManifest {
  private static final String ENDING = ".csproj";

  private ProjectManifest() {}

  static Optional<Manifest> read(Directory folder, Set<String> names) {
    return names.stream()
        .filter(name -> name.endsWith(ENDING))
        .findFirst()
        .map(name -> read(folder, name));
  }

  private static Manifest read(Directory folder, String file) {
    String text = folder.read(file).orElse("");
    XmlValues project = new XmlValues(text);
    String name = project.first("PropertyGroup/PackageId", "PropertyGroup/AssemblyName");
    String version = project.first("PropertyGroup/Version", "PropertyGroup/VersionPrefix");
    boolean library =
        !project.first("PropertyGroup/IsPackable").equalsIgnoreCase("false")
            && !project.first("PropertyGroup/OutputType").endsWith("Exe")
            && !text.contains("Microsoft.NET.Test.Sdk");
    return Manifest.builder(
            name.isEmpty() || name.contains("$")
                ? file.substring(0, file.length() - ENDING.length())
                : name)
        .version(version.contains("$") ? "" : version)
        .published(library)
        .sources("", List.of("*.cs"))
        .excludedPatterns("/bin", "/obj")
        .build();
  }
}
