package dev.plaindoc.example.booklet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookletBuilderTest {
  @TempDir Path folder;

  private PDDocument build(String comment) throws IOException {
    Project project =
        Project.builder()
            .source("till.c", "/** " + comment + " */ void open(int force);")
            .output("Booklet", folder)
            .build();
    assertThat(Plaindoc.create().run(project).diagnostics()).isEmpty();
    return Loader.loadPDF(folder.resolve("booklet.pdf").toFile());
  }

  @Test
  void showsTitlePrototypeAndText() throws IOException {
    try (PDDocument booklet = build("Öffnet den 箱.")) {
      assertThat(new PDFTextStripper().getText(booklet).lines())
          .endsWith("open", "void open(int force)", "Öffnet den ?.");
    }
  }

  @Test
  void wrapsLinesAndPagesWithoutLosingAWord() throws IOException {
    try (PDDocument booklet = build("drawer ".repeat(1000))) {
      assertThat(booklet.getNumberOfPages()).isEqualTo(2);
      assertThat(new PDFTextStripper().getText(booklet).split("\\s+"))
          .filteredOn("drawer"::equals)
          .hasSize(1000);
    }
  }

  @Test
  void stampsEachSheetOfTheBuiltInBook() throws IOException {
    Project project =
        Project.builder()
            .source("till.c", "/** Opens. */ void open(int force);")
            .option("stamped.word", "SAMPLE")
            .option("PDF.paper", "A5")
            .output("Stamped", folder)
            .build();
    assertThat(Plaindoc.create().run(project).diagnostics()).isEmpty();
    try (PDDocument book = Loader.loadPDF(folder.resolve("documentation.pdf").toFile())) {
      assertThat(book.getPage(0).getMediaBox().getWidth()).isEqualTo(PDRectangle.A5.getWidth());
      assertThat(new PDFTextStripper().getText(book).lines())
          .contains("Opens.")
          .filteredOn(line -> line.contains("SAMPLE"))
          .hasSize(book.getNumberOfPages());
    }
  }
}
