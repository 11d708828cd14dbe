package dev.plaindoc.languages.swift;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.Script;
import dev.plaindoc.languages.manifest.ScriptSyntax;
import dev.plaindoc.languages.swift.PackageManifest.Target;
import java.util.List;
import java.util.stream.Stream;

/** Reads a {@code Package.swift}. The targets of its library products are the API. */
public final class SwiftImporter implements ProjectImporter {
  @Override
  public String name() {
    return "SwiftPM";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    if (!folder.names().contains(PackageManifest.FILE)) {
      return;
    }
    PackageManifest stated =
        PackageManifest.of(Script.read(folder, PackageManifest.FILE, ScriptSyntax.SWIFT));
    String sources =
        Stream.of("Sources/", "Source/", "src/", "srcs/")
            .filter(folder.names()::contains)
            .findFirst()
            .orElse("Sources/");
    Manifest.Builder manifest = Manifest.builder(stated.name());
    // Targets may be made by code, so all of the usual folder is read unless each says where it is.
    List<Target> libraries = stated.targets().stream().filter(Target::library).toList();
    if (libraries.isEmpty() || libraries.stream().anyMatch(target -> target.path().isEmpty())) {
      stated.targets().stream()
          .filter(target -> target.path().isEmpty())
          .flatMap(
              target -> target.excluded().stream().map(path -> "!/" + target.name() + "/" + path))
          .forEach(pattern -> manifest.sources(sources, List.of(pattern)));
      manifest.sources(sources, List.of("*.swift"));
    }
    for (Target library : libraries) {
      if (!library.path().isEmpty()) {
        manifest.sources(library.path(), library.excluded().stream().map("!/"::concat).toList());
        manifest.sources(library.path(), List.of("*.swift"));
      }
    }
    findings.add(
        folder,
        PackageManifest.FILE,
        manifest
            .excludedPatterns("/Package.swift", "/Package@*.swift", "**.docc/**.swift")
            .build());
    if (!libraries.isEmpty()) {
      findings.listsMembers(PackageManifest.FILE);
    }
  }
}
