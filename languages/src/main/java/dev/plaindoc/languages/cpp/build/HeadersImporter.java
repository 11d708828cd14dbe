package dev.plaindoc.languages.cpp.build;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import java.util.List;

/**
 * Takes the headers that CMake, Meson or Automake installs for the API, or else {@code include}.
 */
public final class HeadersImporter implements ProjectImporter {
  private static final List<String> BUILD_FILES =
      List.of("CMakeLists.txt", "meson.build", "configure.ac", "BUILD.bazel", "Makefile");

  /** Namespaces that by custom are no API, and names that C and C++ reserve. */
  private static final List<String> HIDDEN =
      List.of("**.detail.", "**.details.", "**.internal.", "**.impl.", "*__*");

  @Override
  public String name() {
    return "C/C++";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    List<String> files = BUILD_FILES.stream().filter(folder.names()::contains).toList();
    if (files.isEmpty()) {
      if (folder.isStart() && !folder.isForNameOnly()) {
        readLooseHeaders(folder, findings);
      }
      return;
    }
    InstalledHeaders headers = new InstalledHeaders(folder);
    String file = files.get(0);
    for (String each : files) {
      if (headers.isEmpty()) {
        switch (each) {
          case "CMakeLists.txt" -> new CMakeLists(headers).read(folder);
          case "meson.build" -> MesonBuild.read(folder, headers, 0);
          case "configure.ac" -> Automake.read(folder, headers);
          default -> {}
        }
        file = headers.isEmpty() ? file : each;
      }
    }
    // A project whose own build is a Makefile may keep one for CMake apart.
    for (String place : List.of("build/cmake", "cmake")) {
      RepositoryFolder inner = headers.isEmpty() ? folder.folder(place).orElse(null) : null;
      if (inner != null && file.equals("Makefile") && inner.hasFile("CMakeLists.txt")) {
        new CMakeLists(headers).read(inner);
      }
    }
    // If the build's lists seem to miss most headers, code that is not run makes the rest.
    if (!headers.hasMostIn("include")) {
      headers.addFolder(folder, "include");
    }
    if (headers.isEmpty()) {
      headers.addExported();
    }
    if (headers.isEmpty() && headers.name.isEmpty()) {
      return;
    }
    Manifest.Builder manifest =
        Manifest.builder(headers.name)
            .version(headers.version)
            .hiddenNames(HIDDEN)
            .plainComments(!folder.isForNameOnly() && headers.havePlainComments());
    headers.addTo(manifest);
    findings.add(folder, file, manifest.build());
    findings.listsMembers(file);
  }

  /**
   * A library that users copy into their own has no build file. It declares no sources, so the
   * whole folder is read, but its headers still tell which comments count.
   */
  private static void readLooseHeaders(RepositoryFolder folder, Findings findings) {
    InstalledHeaders headers = new InstalledHeaders(folder);
    for (String pattern : List.of("*.h*", "src/*.h*", "include/*.h*")) {
      folder.find(pattern).forEach(file -> headers.addFile(folder, file));
    }
    if (headers.havePlainComments()) {
      findings.add(folder, "", Manifest.builder("").plainComments(true).build());
    }
  }
}
