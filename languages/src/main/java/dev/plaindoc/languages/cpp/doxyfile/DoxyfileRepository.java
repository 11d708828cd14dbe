package dev.plaindoc.languages.cpp.doxyfile;

import dev.plaindoc.api.importer.RepositoryFolder;
import java.nio.file.Path;
import java.util.Optional;

/** The repository that holds a Doxyfile, asked by absolute paths. Nothing outside it exists. */
record DoxyfileRepository(RepositoryFolder folder) {
  Path top() {
    return folder.location();
  }

  boolean isFile(Path path) {
    return folder.hasFile(path.toString());
  }

  boolean isFolder(Path path) {
    return folder.folder(path.toString()).isPresent();
  }

  Optional<String> read(Path file) {
    return folder.read(file.toString());
  }

  /** Returns a path as messages and the project's settings give it. */
  Path shown(Path path) {
    return path.getFileSystem().getPath(folder.shown(path.toString()));
  }
}
