package dev.plaindoc.languages.cpp.doxyfile;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.importer.ToolConfig;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.Workspaces;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a repository's Doxyfile, which then says what its C and C++ sources are. */
public final class DoxyfileImporter implements ProjectImporter {
  private static final List<String> FOLDERS =
      List.of("", "doc", "docs", "doxygen", "doc/doxygen", "docs/doxygen");
  private static final List<String> NAMES =
      List.of(
          "Doxyfile", "Doxyfile.in", "doxyfile", "doxygen.cfg", "doxygen.cfg.in", "doxygen.conf");

  @Override
  public String name() {
    return "Doxygen";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    if (!folder.isStart()) {
      return;
    }
    for (String place : FOLDERS) {
      for (String name : NAMES) {
        Optional<RepositoryFolder> home =
            folder.folder(place).filter(each -> each.names().contains(name));
        if (home.isPresent()) {
          findings.config(home.get(), name, manifest(home.get(), name), "C/C++");
          return;
        }
      }
    }
  }

  /** Lists the files, for the case that another ecosystem's are documented beside them. */
  private static Manifest manifest(RepositoryFolder home, String name) {
    List<RepositoryFolder> above = Workspaces.upFrom(home);
    RepositoryFolder top = above.get(above.size() - 1);
    Doxyfile doxyfile = new Doxyfile(top, home.location().resolve(name));
    Manifest.Builder manifest = Manifest.builder(doxyfile.text("PROJECT_NAME"));
    List<String> files = new ArrayList<>();
    list(top, "/", doxyfile, files);
    return manifest
        .version(doxyfile.text("PROJECT_NUMBER"))
        .sources(home.pathTo(top), files)
        .build();
  }

  private static void list(
      RepositoryFolder folder, String prefix, Doxyfile doxyfile, List<String> files) {
    for (String name : folder.names()) {
      Path path = folder.location().resolve(name);
      if (!name.endsWith("/") && doxyfile.takes(path)) {
        files.add(prefix + name);
      } else if (name.endsWith("/") && doxyfile.enters(path)) {
        folder
            .folder(name)
            .filter(inner -> !inner.isLink())
            .ifPresent(inner -> list(inner, prefix + name, doxyfile, files));
      }
    }
  }

  @Override
  public Optional<ToolConfig> readConfig(RepositoryFolder top, String path) {
    return Optional.of(new Doxyfile(top, top.location().resolve(path)));
  }
}
