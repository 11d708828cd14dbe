package dev.plaindoc.core.comment.dialect;

import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.dialect.arrow.ArrowDialect;
import dev.plaindoc.core.comment.dialect.body.Clues;
import dev.plaindoc.core.comment.dialect.docstring.DocstringDialect;
import dev.plaindoc.core.comment.dialect.go.GoDialect;
import dev.plaindoc.core.comment.dialect.pod.PodDialect;
import dev.plaindoc.core.comment.dialect.tags.DoxygenDialect;
import dev.plaindoc.core.comment.dialect.tags.JavadocDialect;
import dev.plaindoc.core.comment.dialect.tags.MarkdownDialect;
import dev.plaindoc.core.comment.dialect.xml.XmlDialect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the dialect that a comment is written in. A dialect's classes load when it is first met.
 */
public final class Dialects {
  private Dialects() {}

  /** Returns what a comment says, or null if it is an ordinary comment or Natural Docs markup. */
  public static @Nullable Description read(Comment comment, Dialect.Place place) {
    // Several dialects take any prose, so they must not get the first look at arrows.
    if (ArrowDialect.hasArrows(comment) && !Clues.hasTags(comment.lines())) {
      return new ArrowDialect().read(comment, place);
    }
    List<String> names = place.language().dialects();
    for (String name : names) {
      Description description = read(name, comment, place);
      if (description != null) {
        return description;
      }
    }
    if (names.isEmpty() && Clues.isMarked(comment)) {
      if (Clues.isXml(comment.lines())) {
        return read("XML", comment, place);
      }
      if (Clues.hasTags(comment.lines())) {
        return read("Javadoc", comment, place);
      }
    }
    return new ArrowDialect().read(comment, place);
  }

  private static @Nullable Description read(String name, Comment comment, Dialect.Place place) {
    return switch (name) {
      case "Javadoc" -> new JavadocDialect().read(comment, place);
      case "Markdown", "JSDoc" -> new MarkdownDialect(name).read(comment, place);
      case "Doxygen" -> new DoxygenDialect().read(comment, place);
      case "XML" -> new XmlDialect().read(comment, place);
      case "Docstring" -> new DocstringDialect().read(comment, place);
      case "POD" -> new PodDialect().read(comment, place);
      case "Go" -> new GoDialect().read(comment, place);
      default -> null;
    };
  }
}
