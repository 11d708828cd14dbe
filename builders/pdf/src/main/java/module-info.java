import org.jspecify.annotations.NullMarked;

/** The PDF book. */
@NullMarked
module dev.plaindoc.pdf {
  requires dev.plaindoc.api;
  requires java.desktop;
  requires net.sf.jasperreports.fonts;
  requires org.apache.commons.logging;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;

  provides dev.plaindoc.api.output.OutputBuilder with
      dev.plaindoc.pdf.PdfBuilder;
}
