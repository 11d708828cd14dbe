package dev.plaindoc.core.comment.dialect;

import dev.plaindoc.core.comment.Comment;
import dev.plaindoc.core.comment.Description;
import dev.plaindoc.core.comment.Dialect;
import dev.plaindoc.core.comment.dialect.arrow.ArrowDialect;
import dev.plaindoc.core.comment.dialect.body.DialectClues;
import dev.plaindoc.core.comment.dialect.docc.DocCDialect;
import dev.plaindoc.core.comment.dialect.docstring.DocstringDialect;
import dev.plaindoc.core.comment.dialect.go.GoDialect;
import dev.plaindoc.core.comment.dialect.kdoc.KDocDialect;
import dev.plaindoc.core.comment.dialect.natural.NaturalDialect;
import dev.plaindoc.core.comment.dialect.phpdoc.PhpDocDialect;
import dev.plaindoc.core.comment.dialect.pod.PodDialect;
import dev.plaindoc.core.comment.dialect.rdoc.RDocDialect;
import dev.plaindoc.core.comment.dialect.rustdoc.RustdocDialect;
import dev.plaindoc.core.comment.dialect.tags.DoxygenDialect;
import dev.plaindoc.core.comment.dialect.tags.JavadocDialect;
import dev.plaindoc.core.comment.dialect.tags.JsDocDialect;
import dev.plaindoc.core.comment.dialect.tags.MarkdownDialect;
import dev.plaindoc.core.comment.dialect.xml.XmlDialect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registry of dialects, which also finds the one that a comment is written in. */
public final class Dialects {
  /** The dialect of a comment that has a header, or that no other recognises. */
  public static final Dialect NATURAL_DOCS = new NaturalDialect();

  private static final Dialect ARROW = new ArrowDialect();
  private static final Dialect JAVADOC = new JavadocDialect();
  private static final Dialect XML = new XmlDialect();

  /** Those that a language may list. A new dialect is registered here, and nowhere else. */
  private static final List<Dialect> LISTABLE =
      List.of(
          JAVADOC,
          new MarkdownDialect(),
          new JsDocDialect(),
          new DoxygenDialect(),
          XML,
          new DocstringDialect(),
          new PodDialect(),
          new GoDialect(),
          new RustdocDialect(),
          new KDocDialect(),
          new PhpDocDialect(),
          new RDocDialect(),
          new DocCDialect());

  private Dialects() {}

  /** Returns the names that a language may list. */
  public static List<String> names() {
    return LISTABLE.stream().map(Dialect::name).toList();
  }

  /** Returns the dialect with a name, or that of Natural Docs if there is none. */
  public static Dialect named(String name) {
    Dialect listed = listed(name);
    return listed != null ? listed : name.equals(ARROW.name()) ? ARROW : NATURAL_DOCS;
  }

  private static @Nullable Dialect listed(String name) {
    for (Dialect dialect : LISTABLE) {
      if (dialect.name().equals(name)) {
        return dialect;
      }
    }
    return null;
  }

  /** Returns what a comment says, or null if it is an ordinary comment or Natural Docs markup. */
  public static @Nullable Description read(Comment comment, Dialect.Place place) {
    // Check for arrow notation first, since several dialects accept any prose.
    if (ArrowDialect.hasArrows(comment) && !DialectClues.hasTags(comment.lines())) {
      return ARROW.read(comment, place);
    }
    List<String> names = place.language().dialects();
    for (String name : names) {
      Dialect dialect = listed(name);
      Description description = dialect == null ? null : dialect.read(comment, place);
      if (description != null) {
        return description;
      }
    }
    if (names.isEmpty() && DialectClues.isMarked(comment)) {
      if (DialectClues.isXml(comment.lines())) {
        return XML.read(comment, place);
      }
      if (DialectClues.hasTags(comment.lines())) {
        return JAVADOC.read(comment, place);
      }
    }
    return ARROW.read(comment, place);
  }
}
