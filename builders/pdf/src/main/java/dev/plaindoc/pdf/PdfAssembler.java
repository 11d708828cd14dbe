package dev.plaindoc.pdf;

import dev.plaindoc.pdf.layout.Canvas;
import dev.plaindoc.pdf.layout.Mark;
import dev.plaindoc.pdf.layout.Paper;
import dev.plaindoc.pdf.layout.Sheet;
import dev.plaindoc.pdf.layout.Strip;
import dev.plaindoc.pdf.layout.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDPageLabelRange;
import org.apache.pdfbox.pdmodel.common.PDPageLabels;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;

/** Puts the sheets together as a PDF, with running heads, page numbers, links and bookmarks. */
final class PdfAssembler {
  private static final Style MARGIN = Style.TEXT.sized(8).colored(Style.MUTED);

  private final BookResources resources;
  private final PDDocument document;
  private final PdfBuilder.Finish finish;
  private final Map<String, COSArray> destinations = new HashMap<>();

  PdfAssembler(BookResources resources, PdfBuilder.Finish finish) {
    this.finish = finish;
    this.resources = resources;
    this.document = resources.document();
  }

  void write(List<Sheet> front, List<Sheet> body, List<Bookmark> bookmarks, OutputStream out)
      throws IOException {
    try (document) {
      List<Sheet> sheets = new ArrayList<>(front);
      sheets.addAll(body);
      List<PDPage> pages = new ArrayList<>();
      PDResources shared = new PDResources();
      for (int i = 0; i < sheets.size(); i++) {
        PDPage page = page(sheets.get(i), i - front.size() + 1);
        page.setResources(shared);
        document.addPage(page);
        pages.add(page);
      }
      for (int i = 0; i < sheets.size(); i++) {
        links(sheets.get(i), pages.get(i));
      }
      resources.fonts().embed(document, shared);
      resources.images().embed(shared);
      describe(front.size(), bookmarks);
      finish.apply(document);
      // Without object streams, PDFBox takes time quadratic in the number of links.
      document.save(out, CompressParameters.DEFAULT_COMPRESSION);
    }
  }

  private PDPage page(Sheet sheet, int number) throws IOException {
    Paper paper = resources.paper();
    PDPage page = new PDPage(new PDRectangle(paper.width(), paper.height()));
    COSArray contents = new COSArray();
    contents.add(stream(sheet.content(), true));
    if (number > 0) {
      contents.add(stream(margins(sheet, number), false));
    }
    page.getCOSObject().setItem(COSName.CONTENTS, contents);
    sheet
        .places()
        .forEach(
            (name, top) -> {
              COSArray destination =
                  new COSArray(
                      List.of(
                          page,
                          COSName.getPDFName("XYZ"),
                          COSNull.NULL,
                          COSInteger.get(Math.round(top) + 8L),
                          COSNull.NULL));
              destinations.putIfAbsent(name, destination);
            });
    return page;
  }

  private byte[] margins(Sheet sheet, int number) {
    Paper paper = resources.paper();
    float width = paper.textWidth();
    Strip head = resources.paragraph().add(resources.title(), MARGIN).line(0, width * 0.38f, 0);
    head.absorb(
        resources.paragraph().add(sheet.heading(), MARGIN).line(width * 0.4f, width * 0.6f, 1), 0);
    head.add(new Mark.Box(0, head.height() + 3, width, 0.4f, Style.RULE));
    Canvas canvas = new Canvas();
    canvas.draw(head, Paper.SIDE, paper.top() + 32);
    canvas.draw(
        resources.paragraph().add(Integer.toString(number), MARGIN).line(0, width, 1),
        Paper.SIDE,
        Paper.BOTTOM - 18);
    return canvas.bytes();
  }

  private COSStream stream(byte[] bytes, boolean deflated) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createRawOutputStream()) {
      out.write(bytes);
    }
    if (deflated) {
      stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
    }
    return stream;
  }

  private void links(Sheet sheet, PDPage page) {
    COSArray annotations = new COSArray();
    for (Sheet.Hotspot spot : sheet.hotspots()) {
      COSDictionary link = new COSDictionary();
      link.setItem(COSName.TYPE, COSName.ANNOT);
      link.setName(COSName.SUBTYPE, "Link");
      link.setItem(COSName.RECT, integers(spot.left(), spot.bottom(), spot.right(), spot.top()));
      link.setItem(COSName.BORDER, integers(0, 0, 0));
      if (spot.link().external()) {
        COSDictionary action = new COSDictionary();
        action.setItem(COSName.S, COSName.URI);
        action.setString(COSName.URI, spot.link().target());
        link.setItem(COSName.A, action);
        annotations.add(link);
      } else if (destinations.containsKey(spot.link().target())) {
        link.setItem(COSName.DEST, destinations.get(spot.link().target()));
        annotations.add(link);
      }
    }
    if (annotations.size() > 0) {
      page.getCOSObject().setItem(COSName.ANNOTS, annotations);
    }
  }

  private static COSArray integers(float... values) {
    COSArray array = new COSArray();
    for (float value : values) {
      array.add(COSInteger.get(Math.round(value)));
    }
    return array;
  }

  private void describe(int frontPages, List<Bookmark> bookmarks) {
    PDDocumentCatalog catalog = document.getDocumentCatalog();
    PDDocumentOutline outline = new PDDocumentOutline();
    // Attached before it is filled: PDFBox recurses through a full outline, and overflows the
    // stack.
    catalog.setDocumentOutline(outline);
    outline(outline, bookmarks);
    catalog.setPageMode(PageMode.USE_OUTLINES);
    PDPageLabels labels = new PDPageLabels(document);
    labels.setLabelItem(0, labelRange(PDPageLabelRange.STYLE_ROMAN_LOWER));
    if (frontPages < document.getNumberOfPages()) {
      labels.setLabelItem(frontPages, labelRange(PDPageLabelRange.STYLE_DECIMAL));
    }
    catalog.setPageLabels(labels);
    document.getDocumentInformation().setTitle(resources.title());
    document.getDocumentInformation().setCreator("Plaindoc");
    // The default comes from the clock, and equal input must give equal bytes.
    document.setDocumentId((long) bookmarks.hashCode());
  }

  private static PDPageLabelRange labelRange(String style) {
    PDPageLabelRange range = new PDPageLabelRange();
    range.setStyle(style);
    return range;
  }

  private void outline(PDOutlineNode parent, List<Bookmark> bookmarks) {
    for (Bookmark bookmark : bookmarks) {
      PDOutlineItem item = new PDOutlineItem();
      item.setTitle(bookmark.title());
      item.getCOSObject().setItem(COSName.DEST, destinations.get(bookmark.place()));
      parent.addLast(item);
      outline(item, bookmark.children());
    }
  }
}
