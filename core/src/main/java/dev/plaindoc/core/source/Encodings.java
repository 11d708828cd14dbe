package dev.plaindoc.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;

/** Applies a project's rules for character sets. */
public final class Encodings {
  private Encodings() {}

  /** Returns a file's text, in the character set that the project gives it, if it does. */
  public static TextFile decode(Project project, Path file, byte[] bytes) {
    return TextFile.of(bytes, charsetOf(project, file, String.valueOf(file.getFileName())));
  }

  /** Returns the warning for a file with bytes that its character set lacks. */
  public static Optional<Diagnostic> problem(Path path, TextFile file) {
    String message =
        "bytes that are not valid "
            + file.charset().name()
            + " were replaced; name the file's encoding with -e, or with Encoding in Project.txt";
    return file.malformedLine() == 0
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning("encoding", FileGate.shown(path), file.malformedLine(), message));
  }

  /** The rule with the deepest folder counts; among those, one with an extension, and the last. */
  private static Charset charsetOf(Project project, Path file, String name) {
    Charset charset = UTF_8;
    int best = -1;
    for (Encoding rule : project.encodings()) {
      Path folder = rule.folder().map(path -> path.toAbsolutePath().normalize()).orElse(null);
      String ending = rule.extension().map(extension -> "." + extension).orElse("");
      int precision =
          (folder == null ? 0 : 2 + 2 * folder.getNameCount()) + (ending.isEmpty() ? 0 : 1);
      if (precision >= best
          && (folder == null || file.toAbsolutePath().normalize().startsWith(folder))
          && name.regionMatches(
              true, name.length() - ending.length(), ending, 0, ending.length())) {
        charset = rule.charset();
        best = precision;
      }
    }
    return charset;
  }
}
