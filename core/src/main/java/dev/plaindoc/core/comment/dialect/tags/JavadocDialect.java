package dev.plaindoc.core.comment.dialect.tags;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.Targets;
import dev.plaindoc.core.comment.dialect.body.BodyBuilder;
import dev.plaindoc.core.comment.dialect.body.Clues;
import dev.plaindoc.core.comment.dialect.body.Sections;
import dev.plaindoc.core.comment.dialect.body.Source;
import dev.plaindoc.core.comment.dialect.body.Text;
import dev.plaindoc.core.comment.dialect.html.HtmlReader;
import dev.plaindoc.core.comment.dialect.write.HtmlWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Javadoc with HTML, in Java and wherever else its tags are used. */
public final class JavadocDialect implements Dialect {
  public static final String NAME = "Javadoc";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String write(List<Markup> body, Targets targets) {
    return TagWriter.write(body, new JavadocWriter(targets));
  }

  @Override
  public String escapeAll(String text, String symbol) {
    return VerbatimTags.asHtml(text, symbol).replace(symbol, escapeSymbol(symbol));
  }

  @Override
  public String escapeSymbol(String symbol) {
    return HtmlWriter.escapeSymbol(symbol);
  }

  @Override
  public boolean inheritsTags() {
    return true;
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (!isJavadoc(comment, place)) {
      return null;
    }
    Source source = Source.of(comment);
    HtmlProse prose = new HtmlProse(source);
    Sections sections = new BlockTags(source, prose, Flavour.JAVADOC).read();
    prose.repeatInlineReturn(sections);
    return sections.finish(name());
  }

  private static boolean isJavadoc(Comment comment, Place place) {
    List<String> lines = comment.lines();
    if (comment.marker() == Comment.Marker.LINES) {
      return !place.language().dialects().contains(MarkdownDialect.NAME) && Clues.hasTags(lines);
    }
    return comment.marker() == Comment.Marker.BLOCK
        && (Clues.hasTags(lines)
            || HtmlReader.hasHtml(lines)
            || !(Clues.isNatural(lines) || Clues.hasNaturalLayout(lines)));
  }

  /** HTML between block tags. */
  private static final class HtmlProse implements Prose {
    private final Source source;
    private final BodyBuilder body = new BodyBuilder();
    private final HtmlReader reader;
    private int position;

    HtmlProse(Source source) {
      this.source = source;
      this.reader = new HtmlReader(source, body);
    }

    @Override
    public List<Markup> read(int from) {
      position = reader.readToBlockTag(from);
      return body.finish();
    }

    @Override
    public int skip(int from) {
      read(from);
      return position;
    }

    @Override
    public int position() {
      return position;
    }

    /** The inline return tag is both the first sentence and the Returns section. */
    void repeatInlineReturn(Sections sections) {
      String text = source.text();
      int tag = reader.hasInlineReturn() ? text.indexOf("{@return") : -1;
      if (tag >= 0) {
        int start = tag + "{@return".length();
        int line = source.line(start);
        String content = text.substring(start, Text.closing(text, start, '{', '}'));
        new HtmlReader(new Source(content, line), body).readAll();
        sections.add(Sections.RETURNS, body.finish(), line);
      }
    }
  }
}
