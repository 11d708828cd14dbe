package dev.plaindoc.pdf.font;

import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the fonts that a project names. */
public final class ProjectFonts {
  private static final List<String> SUFFIXES = List.of("-Bold", "-Italic", "-BoldItalic");

  private ProjectFonts() {}

  /** Returns the fonts of a book. One that cannot be used is reported and left out. */
  public static Fonts of(BuildContext context, boolean serif, List<Path> files) {
    List<List<Typeface>> families = new ArrayList<>();
    for (Path file : files) {
      try {
        families.add(family(context, file, "Named" + families.size()));
      } catch (IOException | RuntimeException e) {
        context.report(
            Diagnostic.warning(
                "unreadable-font", file.toString(), 0, "cannot use the font: " + e.getMessage()));
      }
    }
    return new Fonts(serif, families, new SystemFonts(SystemFonts::installed));
  }

  /** Bold and italic are the files beside the regular one, if they are there. */
  private static List<Typeface> family(BuildContext context, Path file, String name)
      throws IOException {
    Typeface regular =
        read(context, file, name).orElseThrow(() -> new IOException("there is no such file"));
    String fileName = String.valueOf(file.getFileName());
    String stem = fileName.replaceFirst("\\.\\w+$", "").replace("-Regular", "");
    List<Typeface> family = new ArrayList<>(List.of(regular));
    for (String suffix : SUFFIXES) {
      family.add(
          read(
                  context,
                  file.resolveSibling(stem + suffix + fileName.replaceFirst(".*(?=\\.)", "")),
                  name + suffix)
              .orElse(regular));
    }
    return family;
  }

  private static Optional<Typeface> read(BuildContext context, Path file, String name)
      throws IOException {
    Optional<byte[]> bytes = context.read(file);
    if (bytes.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(Typeface.of(name, bytes.get(), file, false).requireEmbeddable());
  }
}
