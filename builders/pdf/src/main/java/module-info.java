import org.jspecify.annotations.NullMarked;

/** The PDF book. */
@NullMarked
module dev.plaindoc.pdf {
  requires transitive dev.plaindoc.api;
  requires java.desktop;
  requires java.xml;
  requires net.sf.jasperreports.fonts;
  requires org.apache.commons.logging;
  requires org.apache.fontbox;
  requires transitive org.apache.pdfbox;
  requires org.apache.pdfbox.io;

  exports dev.plaindoc.pdf;

  provides dev.plaindoc.api.output.OutputBuilder with
      dev.plaindoc.pdf.PdfBuilder;
}
