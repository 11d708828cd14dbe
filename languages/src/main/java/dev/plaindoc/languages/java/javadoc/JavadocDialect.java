package dev.plaindoc.languages.java.javadoc;

import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.DialectClues;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.html.HtmlReader;
import dev.plaindoc.languages.prose.html.SnippetMarkup;
import dev.plaindoc.languages.prose.tags.BlockTags;
import dev.plaindoc.languages.prose.tags.MarkdownDialect;
import dev.plaindoc.languages.prose.tags.ProseReader;
import dev.plaindoc.languages.prose.tags.TagFamily;
import dev.plaindoc.languages.prose.tags.TagWriter;
import dev.plaindoc.languages.prose.write.HtmlWriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Javadoc with HTML, in Java and wherever else its tags are used. */
public final class JavadocDialect implements CommentDialect {
  public static final String NAME = "Javadoc";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return TagWriter.write(comment, new JavadocWriter(targets)::blocks);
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
  public boolean recognizes(Comment comment) {
    return DialectClues.hasTags(comment.lines()) && !DialectClues.isXml(comment.lines());
  }

  @Override
  public Optional<List<String>> excerpt(String path, List<String> lines, String region) {
    return path.contains(SnippetMarkup.FOLDER + "/")
        ? Optional.of(new SnippetMarkup(lines).region(region))
        : Optional.empty();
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
    NumberedText source = NumberedText.of(comment);
    HtmlProse prose = new HtmlProse(source);
    BodySections sections = new BlockTags(source, prose, TagFamily.JAVADOC).read();
    prose.repeatInlineReturn(sections);
    return sections.finish(this);
  }

  private static boolean isJavadoc(Comment comment, Place place) {
    List<String> lines = comment.lines();
    if (comment.marker() == Comment.Marker.DECLARED) {
      return place.language().dialects().equals(List.of(NAME));
    }
    if (comment.marker() == Comment.Marker.LINES) {
      return !place.language().dialects().contains(MarkdownDialect.NAME)
          && DialectClues.hasTags(lines);
    }
    return comment.marker() == Comment.Marker.BLOCK
        && (DialectClues.hasTags(lines) || HtmlReader.hasHtml(lines) || !isNatural(lines, place));
  }

  /** In a library, a starred word or a name in angle brackets is the text that javadoc shows. */
  private static boolean isNatural(List<String> lines, Place place) {
    return place.context().isForLibrary()
        ? DialectClues.hasNaturalBlocks(lines) || DialectClues.hasNaturalLayout(lines, false)
        : DialectClues.isNatural(lines) || DialectClues.hasNaturalLayout(lines, true);
  }

  /** HTML between block tags. */
  private static final class HtmlProse implements ProseReader {
    private final NumberedText source;
    private final BodyBuilder body = new BodyBuilder();
    private final HtmlReader reader;
    private int position;

    HtmlProse(NumberedText source) {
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
    void repeatInlineReturn(BodySections sections) {
      String text = source.text();
      int tag = reader.hasInlineReturn() ? text.indexOf("{@return") : -1;
      if (tag >= 0) {
        int start = tag + "{@return".length();
        int line = source.line(start);
        String content = text.substring(start, TextScans.closing(text, start, '{', '}'));
        new HtmlReader(new NumberedText(content, line), body).readAll();
        sections.add(SectionKind.RESULT, body.finish(), line);
      }
    }
  }
}
