import org.jspecify.annotations.NullMarked;

/** The HTML site. */
@NullMarked
module dev.plaindoc.html {
  requires dev.plaindoc.api;
  requires io.pebbletemplates;
  requires java.xml;
  requires org.slf4j;

  provides dev.plaindoc.api.output.OutputBuilder with
      dev.plaindoc.html.HtmlBuilder;
}
