package dev.plaindoc.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfBuilderTest {
  @TempDir Path folder;
  private final Site.Builder site = Site.builder().title("Shop").subtitle("Open all hours");
  private int builds;
  private boolean library;
  private byte[] bytes;
  private BuildReport report;
  private PDDocument book;

  private Path file(String path) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return folder.resolve(path);
  }

  private void source(String name, String text) throws IOException {
    Files.writeString(file("sources/" + name), text);
  }

  private void shop() throws IOException {
    source(
        "till.txt", "Class: Till\nTakes money. See <Shelf.fill> and https://example.com/tills\n");
    source(
        "shelf.txt",
        "Class: Shelf\nHolds goods: Ελλάδα, Россия, façade.\n\nFunction: fill\nAdds goods.\n");
    Files.writeString(
        file("project/Menu.txt"),
        "Group: Front {\nFile: Till (till.txt)\n}\nFile: Shelf (shelf.txt)\n");
  }

  private void build() throws IOException {
    Path output = folder.resolve("out" + ++builds);
    report =
        Plaindoc.create()
            .run(
                Project.builder()
                    .input(folder.resolve("sources"))
                    .projectFolder(folder.resolve("project"))
                    .site(site.build())
                    .autoGroups(false)
                    .apiOnly(library)
                    .output("pdf", output)
                    .build());
    bytes = Files.readAllBytes(output.resolve("documentation.pdf"));
    book = Loader.loadPDF(bytes);
  }

  @AfterEach
  void close() throws IOException {
    book.close();
  }

  private List<String> lines(int page) throws IOException {
    PDFTextStripper stripper = new PDFTextStripper();
    stripper.setSortByPosition(true);
    stripper.setStartPage(page + 1);
    stripper.setEndPage(page + 1);
    return stripper.getText(book).lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  private List<String> fonts() throws IOException {
    PDResources resources = book.getPage(0).getResources();
    List<String> names = new ArrayList<>();
    for (COSName name : resources.getFontNames()) {
      assertThat(resources.getFont(name).isEmbedded()).isTrue();
      names.add(resources.getFont(name).getName().replaceAll(".*\\+", ""));
    }
    return names;
  }

  @Test
  void hasTitlePageContentsChaptersAndIndex() throws IOException {
    shop();
    build();
    assertThat(lines(0)).containsExactly("Shop", "Open all hours");
    assertThat(lines(1)).containsExactly("Contents", "Front 1", "Till 1", "Shelf 2", "Index 3");
    assertThat(lines(3))
        .containsExactly(
            "Shop Shelf",
            "Shelf class",
            "shelf.txt",
            "Holds goods: Ελλάδα, Россия, façade.",
            "fill",
            "Adds goods.",
            "2");
    assertThat(lines(4))
        .containsExactly(
            "Shop Index", "Index", "F", "fill Shelf 2", "S", "Shelf 2", "T", "Till 1", "3");
    assertThat(book.getDocumentCatalog().getPageLabels().getLabelsByPageIndices())
        .containsExactly("i", "ii", "1", "2", "3");
    assertThat(report.diagnostics()).isEmpty();
  }

  @Test
  void bookmarksFollowTheMenu() throws IOException {
    shop();
    build();
    assertThat(outline(book.getDocumentCatalog().getDocumentOutline()))
        .isEqualTo("Contents@1() Front@2(Till@2()) Shelf@3(fill@3()) Index@4()");
  }

  @Test
  void tenThousandTopicsOfOneFileGetBookmarks() throws IOException {
    source("many.txt", "Title: Many\n\n" + "Function: f\nOne of many.\n\n".repeat(10_000));
    build();
    assertThat(report.diagnostics()).isEmpty();
    PDOutlineItem contents = book.getDocumentCatalog().getDocumentOutline().getFirstChild();
    assertThat(contents.getNextSibling().children()).hasSize(10_000);
  }

  private String outline(PDOutlineNode node) throws IOException {
    StringJoiner lines = new StringJoiner(" ");
    for (PDOutlineItem item : node.children()) {
      lines.add(
          item.getTitle()
              + "@"
              + book.getPages().indexOf(item.findDestinationPage(book))
              + "("
              + outline(item)
              + ")");
    }
    return lines.toString();
  }

  @Test
  void overlongUrlStaysText() throws IOException {
    source("long.txt", "Title: Long\nhttps://example.com/" + "a/".repeat(4000) + "\n");
    build();
    assertThat(String.join("", lines(2))).contains("https://example.com/a/a/");
    assertThat(book.getPage(2).getAnnotations()).isEmpty();
  }

  @Test
  void linksCanBeClicked() throws IOException {
    shop();
    build();
    List<PDAnnotation> links = book.getPage(2).getAnnotations();
    assertThat(links).hasSize(2);
    assertThat(
            book.getPages()
                .indexOf(
                    ((PDPageDestination) ((PDAnnotationLink) links.get(0)).getDestination())
                        .getPage()))
        .isEqualTo(3);
    assertThat(((PDActionURI) ((PDAnnotationLink) links.get(1)).getAction()).getURI())
        .isEqualTo("https://example.com/tills");
  }

  @Test
  void equalSourcesGiveEqualBytes() throws IOException {
    shop();
    build();
    byte[] first = bytes;
    book.close();
    build();
    assertThat(bytes).isEqualTo(first);
  }

  @Test
  void aTableBreaksAcrossPagesUnderItsHeader() throws IOException {
    StringBuilder table = new StringBuilder("# Prices\n\n| Item | Price |\n|---|---|\n");
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      table.append("| item").append(i).append(" | ").append(i).append(" |\n");
      expected.add("item" + i + " " + i);
    }
    source("README.md", table.toString());
    build();
    assertThat(lines(3).get(1)).isEqualTo("Item Price");
    assertThat(
            Stream.concat(lines(2).stream(), lines(3).stream())
                .filter(line -> line.startsWith("item")))
        .isEqualTo(expected);
  }

  @Test
  void nothingIsLostOrLeavesTheMargins() throws IOException {
    String word = "Q".repeat(300);
    source(
        "README.md",
        "# Wide\n\n"
            + word
            + "\n\n```\n"
            + word
            + "\n```\n\n"
            + "> ".repeat(45)
            + word
            + "\n\n"
            + "| a | b |\n|---|---|\n| "
            + word
            + " | "
            + "QQQ ".repeat(2000)
            + "|\n\n"
            + "| Q ".repeat(40)
            + "|\n"
            + "|---".repeat(40)
            + "|\n");
    build();
    List<TextPosition> letters = new ArrayList<>();
    new PDFTextStripper() {
      @Override
      protected void processTextPosition(TextPosition letter) {
        if (letter.getUnicode().equals("Q")) {
          letters.add(letter);
        }
      }
    }.getText(book);
    assertThat(letters)
        .hasSize(4 * 300 + 6000 + 40)
        .allSatisfy(
            letter -> {
              assertThat(letter.getX()).isBetween(63.9f, 531.4f - letter.getWidth());
              assertThat(letter.getY()).isBetween(74f, 778f);
            });
  }

  @Test
  void typesetsEquationsAndNamesVideos() throws IOException {
    source("demo.mp4", "frames");
    source(
        "guide.md",
        "# Guide\n\nSo $`a^2`$ holds.\n\n```math\n\\frac{b}{c} \\le 7\n```\n\n```math\n\\nope\n```\n\n![The demo](demo.mp4)\n");
    build();
    assertThat(lines(2)).containsSequence("\\nope", "Video: The demo");
    assertThat(lineWith("2").get(0).getY()).isLessThan(lineWith("h").get(0).getY() - 2);
    assertThat(lineWith("7")).map(TextPosition::getUnicode).containsExactly("≤", "7");
    assertThat(lineWith("7").get(0).getY())
        .isStrictlyBetween(lineWith("b").get(0).getY(), lineWith("c").get(0).getY());
    assertThat(report.diagnostics()).isEmpty();
  }

  @Test
  void warnsOfMissingGlyphs() throws IOException {
    source("a.txt", "Title: A\nThe \uDBFF\uDF00\uDBFF\uDF01 is full.\n");
    build();
    assertThat(report.diagnostics())
        .map(Diagnostic::toString)
        .containsExactly(
            "a.txt: warning: the PDF's fonts lack U+10FF00, U+10FF01; name a .ttf file that has them in the option PDF.fonts");
    assertThat(lines(2)).contains("The \uFFFD\uFFFD is full.");
  }

  /** Returns the glyphs of the first line of a sheet that has a character, from left to right. */
  private List<TextPosition> lineWith(String character) throws IOException {
    List<TextPosition> all = new ArrayList<>();
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition glyph) {
            all.add(glyph);
          }

          @Override
          public void beginMarkedContentSequence(COSName tag, COSDictionary properties) {}
        };
    stripper.setStartPage(3);
    stripper.setEndPage(3);
    stripper.getText(book);
    float y =
        all.stream()
            .filter(glyph -> glyph.getUnicode().equals(character))
            .findFirst()
            .orElseThrow()
            .getY();
    return all.stream()
        .filter(glyph -> glyph.getY() == y)
        .sorted(Comparator.comparing(TextPosition::getX))
        .toList();
  }

  @Test
  void ordersHebrewFromTheRight() throws IOException {
    source("a.txt", "Title: A\n\nאב (גד) 12 Till.\n");
    build();
    List<TextPosition> line = lineWith("א");
    assertThat(line.stream().map(TextPosition::getUnicode).collect(Collectors.joining()))
        .isEqualTo(".Till 12 (דג) בא");
    assertThat(line.get(0).getX()).isGreaterThan(400);
  }

  @Test
  void joinsArabicLetters() throws IOException {
    source("a.txt", "Title: A\n\nببب لا Q\n");
    build();
    assumeTrue(report.diagnostics().isEmpty(), "this Java has no font library");
    // The font maps its final, middle and first forms, and the ligature, to characters of their
    // own.
    assertThat(lineWith("Q").stream().map(TextPosition::getUnicode).collect(Collectors.joining()))
        .isEqualTo("Q \uFEFB \uFE90\uFE92\uFE91");
  }

  @Test
  void findsTheSystemsFonts() throws IOException {
    source("a.txt", "Title: A\n\nQ 倉庫 किताब.\n");
    build();
    assumeTrue(report.diagnostics().isEmpty(), "no fonts for these scripts are installed");
    assertThat(String.join("", lines(2))).contains("Q 倉庫");
    // The sign for "i" is drawn before its consonant, and the syllable says what it stands for.
    try (InputStream content = book.getPage(2).getContents()) {
      assertThat(new String(content.readAllBytes(), StandardCharsets.ISO_8859_1))
          .containsPattern("ActualText<feff0915093f>>>BDC\nBT .*\nBT .*\nEMC");
    }
  }

  @Test
  void usesANamedFontAndPaper() throws IOException {
    shop();
    try (InputStream font =
        getClass().getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSerif.ttf")) {
      Files.copy(font, file("project/Own.ttf"));
    }
    site.styles(List.of("Own.ttf", "Letter"));
    build();
    assertThat(fonts()).containsExactly("DejaVuSerif");
    assertThat(book.getPage(0).getMediaBox().getWidth()).isEqualTo(612);
  }

  @Test
  void goesOnWithoutAFontThatIsNone() throws IOException {
    shop();
    Files.writeString(file("project/Bad.ttf"), "not a font");
    site.styles(List.of("Bad.ttf"));
    build();
    assertThat(report.diagnostics()).map(Diagnostic::code).containsExactly("unreadable-font");
    assertThat(fonts()).containsExactly("DejaVuSansCondensed", "DejaVuSansCondensed-Bold");
  }

  @Test
  void showsImagesAndReportsBrokenOnes() throws IOException {
    ImageIO.write(
        new BufferedImage(3000, 20, BufferedImage.TYPE_INT_RGB),
        "png",
        file("sources/good.png").toFile());
    source("bad.png", "not an image");
    source("a.txt", "Title: A\n\n(see good.png)\n\n(see bad.png)\n\n(see good.png)\n");
    build();
    assertThat(book.getPage(2).getResources().getXObjectNames()).hasSize(1);
    assertThat(new String(book.getPage(2).getContents().readAllBytes(), UTF_8))
        .containsPattern("(?s)(q 467\\.28 0\\.00 0\\.00 3\\.12 .*){2}");
    assertThat(report.diagnostics())
        .singleElement()
        .satisfies(problem -> assertThat(problem.file()).endsWith("bad.png"));
  }

  @Test
  void aLibraryListsWhatIsDeprecatedWithSignatures() throws IOException {
    source(
        "Till.java",
        "package shop; public class Till { /** @deprecated Use a card. */ public int pay(int cash) {} }");
    library = true;
    build();
    assertThat(lines(book.getNumberOfPages() - 1))
        .contains("Deprecated", "Till.pay(int cash): int Use a card. 2");
  }

  private float xOf(String character) throws IOException {
    return lineWith(character).stream()
        .filter(glyph -> glyph.getUnicode().equals(character))
        .findFirst()
        .orElseThrow()
        .getX();
  }

  @Test
  void hebrewListsAndTablesStartAtTheRight() throws IOException {
    source("a.md", "# A\n\n7. אא\n8. Q בב\n9. כ\n\n| ג | ד |\n|---|---|\n| ה | W |\n\n- Z\n");
    build();
    assertThat(lineWith("7")).map(TextPosition::getUnicode).containsExactly("א", "א", ".", "7");
    assertThat(lineWith("8"))
        .map(TextPosition::getUnicode)
        .containsExactly("ב", "ב", " ", "Q", ".", "8");
    assertThat(xOf("7")).isBetween(510f, 531f);
    assertThat(xOf("ג")).isBetween(510f, 531f).isGreaterThan(xOf("ד"));
    assertThat(xOf("W")).isBetween(470f, xOf("ה"));
    assertThat(xOf("Z")).isLessThan(100);
  }

  @Test
  void aTermStandsToTheRightOfItsHebrewDefinition() throws IOException {
    source("a.txt", "Title: A\n\nQ - אב $`7+8=9`$\n");
    build();
    assertThat(xOf("Q")).isGreaterThan(500).isGreaterThan(xOf("א"));
    assertThat(List.of(xOf("7"), xOf("8"), xOf("9"), xOf("ב"))).isSorted();
  }
}
