package dev.plaindoc.api.language;

import java.util.List;
import java.util.Optional;

/**
 * A folder that holds a source, or one above it, from which a parser reads manifests and includes.
 * The engine parses the source again when an answer given here would differ.
 *
 * <p>A path is relative, with forward slashes. It may lead anywhere inside the input folders.
 * Outside them, only the files directly in this folder are seen.
 */
public interface Directory {
  /** Returns the folder's name; empty at the top of a file system or of the sources in memory. */
  String name();

  /** Returns the folder above; none at the top of a repository or of a file system. */
  Optional<Directory> parent();

  /** Returns whether a file exists. */
  boolean hasFile(String path);

  /** Returns the names of the files in this folder that have an ending, sorted. */
  List<String> filesEndingIn(String ending);

  /** Returns the text of a file, with line feeds; none if it is missing or cannot be read. */
  Optional<String> read(String path);
}
