package dev.plaindoc.languages.csharp.xml;

import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.DialectClues;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.html.HtmlReader;
import dev.plaindoc.languages.prose.write.HtmlWriter;
import org.jspecify.annotations.Nullable;

/**
 * XML documentation comments. They are read leniently, as HTML is, since many are not well formed.
 */
public final class XmlDialect implements CommentDialect {
  @Override
  public String name() {
    return "XML";
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new XmlWriter(targets).write(comment);
  }

  @Override
  public boolean recognizes(Comment comment) {
    return DialectClues.isXml(comment.lines());
  }

  @Override
  public Form form() {
    return Form.MARKED_LINES;
  }

  @Override
  public String escapeSymbol(String symbol) {
    return HtmlWriter.escapeSymbol(symbol);
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    if (!comment.isMarked()
        || !(DialectClues.isXml(comment.lines()) || hasInlineElement(comment))) {
      return null;
    }
    NumberedText source = NumberedText.of(comment);
    BodyBuilder body = new BodyBuilder();
    XmlElements elements = new XmlElements(source.text(), body, place.context());
    new HtmlReader(source, body).with(elements).readAll();
    return elements.finish().finish(this);
  }

  private static boolean hasInlineElement(Comment comment) {
    for (String line : comment.lines()) {
      if (line.contains("<see ") || line.contains("</c>") || line.contains("<paramref ")) {
        return true;
      }
    }
    return false;
  }
}
