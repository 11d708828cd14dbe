package dev.plaindoc.pdf;

import dev.plaindoc.api.output.BuildContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** The paper and fonts of a book: those of its options, or else those among the site's styles. */
record BookOptions(BuildContext context) {
  static final String PAPER = "paper";
  static final String FONTS = "fonts";

  private Optional<String> option(String name) {
    return Optional.ofNullable(context.project().options().get("PDF." + name));
  }

  private boolean hasStyle(String name) {
    return context.site().styles().stream().anyMatch(name::equalsIgnoreCase);
  }

  PDRectangle paper() throws IOException {
    String name = option(PAPER).orElse(hasStyle("Letter") ? "Letter" : "A4");
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "a4" -> PDRectangle.A4;
      case "a5" -> PDRectangle.A5;
      case "letter" -> PDRectangle.LETTER;
      case "legal" -> PDRectangle.LEGAL;
      default ->
          throw new IOException("PDF.paper takes A4, A5, Letter or Legal, not '" + name + "'");
    };
  }

  private List<String> fonts() {
    return option(FONTS)
        .map(
            list ->
                Stream.of(list.split(",", -1)).map(String::strip).filter(name -> !name.isEmpty()))
        .orElse(
            context.site().styles().stream()
                .filter(style -> style.toLowerCase(Locale.ROOT).endsWith(".ttf")))
        .toList();
  }

  boolean isSerif() {
    return hasStyle("Roman") || fonts().contains("serif");
  }

  List<Path> fontFiles() {
    return fonts().stream()
        .filter(name -> !name.equals("serif"))
        .map(
            name ->
                context
                    .project()
                    .projectFolder()
                    .map(folder -> folder.resolve(name))
                    .orElseGet(() -> Path.of(name)))
        .toList();
  }
}
