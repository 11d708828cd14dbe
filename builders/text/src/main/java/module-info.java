import org.jspecify.annotations.NullMarked;

/** The output formats that are plain text. */
@NullMarked
module dev.plaindoc.text {
  requires dev.plaindoc.api;
  requires io.github.javadiffutils;
  requires java.net.http;
  requires com.fasterxml.jackson.core;
  requires com.fasterxml.jackson.jr.ob;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.tables;

  provides dev.plaindoc.api.wiki.WikiProvider with
      dev.plaindoc.text.live.LiveWikiProvider;
  provides dev.plaindoc.api.output.OutputBuilder with
      dev.plaindoc.text.json.JsonBuilder,
      dev.plaindoc.text.markdown.MarkdownBuilder,
      dev.plaindoc.text.wiki.MediaWikiBuilder,
      dev.plaindoc.text.wiki.MoinMoinBuilder;
}
