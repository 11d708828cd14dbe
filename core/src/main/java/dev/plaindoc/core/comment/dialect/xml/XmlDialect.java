package dev.plaindoc.core.comment.dialect.xml;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.LinkTargets;
import dev.plaindoc.core.comment.dialect.body.BodyBuilder;
import dev.plaindoc.core.comment.dialect.body.DialectClues;
import dev.plaindoc.core.comment.dialect.body.NumberedText;
import dev.plaindoc.core.comment.dialect.html.HtmlReader;
import dev.plaindoc.core.comment.dialect.write.HtmlWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * XML documentation comments. They are read leniently, as HTML is, since many are not well formed.
 */
public final class XmlDialect implements Dialect {
  @Override
  public String name() {
    return "XML";
  }

  @Override
  public String write(List<Markup> body, LinkTargets targets) {
    return new XmlWriter(targets).write(body);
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
    if (!DialectClues.isMarked(comment)
        || !(DialectClues.isXml(comment.lines()) || hasInlineElement(comment))) {
      return null;
    }
    NumberedText source = NumberedText.of(comment);
    BodyBuilder body = new BodyBuilder();
    XmlElements elements = new XmlElements(source.text(), body, place.context());
    new HtmlReader(source, body).with(elements).readAll();
    return elements.finish().finish(name());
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
