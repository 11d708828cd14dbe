package dev.plaindoc.core.comment;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Markup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way of writing a comment with no header, such as Javadoc. Thread-safe. */
public interface Dialect {
  /**
   * Reads a comment.
   *
   * @param place what the comment is attached to
   * @return nothing if the comment is not written in this dialect
   */
  @Nullable Description read(Comment comment, Place place);

  /**
   * What a comment is attached to.
   *
   * @param name the declared name; empty if there is no declaration
   * @param natural reads lines as Natural Docs markup, for dialects that wrap it
   */
  record Place(Language language, String name, NaturalMarkup natural) {}

  /** Reads Natural Docs markup. */
  interface NaturalMarkup {
    /** Returns the blocks of some lines, the first of which is at the given source line. */
    List<Markup> blocks(List<String> lines, int line);

    /** Returns the inline nodes of a text. */
    List<Markup> inline(String text);
  }
}
