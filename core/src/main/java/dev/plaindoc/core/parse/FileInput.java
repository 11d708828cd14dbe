package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.source.NearbyFiles;
import dev.plaindoc.core.syntax.CompiledLanguage;
import dev.plaindoc.core.token.LineMap;

/**
 * The file that is being parsed.
 *
 * @param path from its input folder
 */
record FileInput(
    String path,
    NearbyFiles.Visit nearby,
    CompiledLanguage syntax,
    Tokens tokens,
    LineMap lines,
    FileProblems problems) {
  String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
