package dev.plaindoc.core.encoding;

import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Project;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Applies a project's rules for character sets. */
public final class Encodings {
  private Encodings() {}

  /** Returns a file's text, in the character set that the project gives it, if it does. */
  public static Decoder.Decoded decode(Project project, Path file, byte[] bytes) {
    return Decoder.decode(bytes, charsetOf(project, file, String.valueOf(file.getFileName())));
  }

  /** The rule with the deepest folder counts; among those, one with an extension, and the last. */
  private static @Nullable Charset charsetOf(Project project, Path file, String name) {
    Charset charset = null;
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
