package dev.plaindoc.api.comment;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A way of writing a comment, such as Javadoc: how it is read, written back and escaped. It is
 * found by {@link java.util.ServiceLoader}, and a language lists it by its name.
 *
 * <pre>{@code
 * public final class Plain implements CommentDialect {
 *   public String name() { return "Plain"; }
 *   public Description read(Comment comment, Place place) {
 *     String words = String.join(" ", comment.lines());
 *     return Description.of(this, List.of(MarkupNodes.of(Kind.PARAGRAPH, words)));
 *   }
 * }
 * }</pre>
 *
 * <p>Every dialect is created at start-up, and is called from several threads at once.
 */
public interface CommentDialect {
  /**
   * Returns the name by which a language lists the dialect. A plugin may replace a built-in one.
   */
  String name();

  /**
   * Reads a comment.
   *
   * @param place what the comment is attached to
   * @return null if the comment is not written in this dialect
   */
  @Nullable Description read(Comment comment, Place place);

  /** Returns the text of a comment, with each paragraph on one line. The default is Markdown. */
  default String write(DocComment comment, LinkTargets targets) {
    return new PlainWriter(targets).blocks(comment.blocks());
  }

  /**
   * Returns whether a comment has markup that gives this dialect away, such as its tags. Such a
   * comment is not taken for Natural Docs, and is read even in a language that lists no dialects.
   */
  default boolean recognizes(Comment comment) {
    return false;
  }

  /**
   * Returns the lines that a snippet shows of a file, if the dialect has its own marks for such a
   * file.
   *
   * @param path with forward slashes
   * @param region the name of a part, or an empty string for all of it
   */
  default Optional<List<String>> excerpt(String path, List<String> lines, String region) {
    return Optional.empty();
  }

  /** Returns whether an ordinary comment at the end of a line is about what that line declares. */
  default boolean readsTrailingComments() {
    return false;
  }

  /** Returns whether blank lines may stand between an ordinary comment and its declaration. */
  default boolean reachesOverBlankLines() {
    return false;
  }

  /**
   * Returns whether a comment on an override takes the parameters, result and declared exceptions
   * that it does not describe from the comment that it overrides.
   */
  default boolean inheritsTags() {
    return false;
  }

  /** Returns whether names in plain text are linked automatically. */
  default boolean linksNames() {
    return false;
  }

  /**
   * Returns the lines of an unmarked comment that are read as documentation anyway, such as
   * Doxygen's group brackets.
   */
  default List<String> significantLines(List<String> lines) {
    return List.of();
  }

  /** Returns the comment style to use when documenting a declaration that has no comment yet. */
  default Form form() {
    return Form.BLOCK;
  }

  /**
   * Returns the symbol that starts the lines of a comment about a whole file, if it has its own.
   */
  default Optional<String> fileSymbol() {
    return Optional.empty();
  }

  /** Returns the text of a comment with each occurrence of a symbol escaped. */
  default String escapeAll(String text, String symbol) {
    return text.replace(symbol, escapeSymbol(symbol));
  }

  /** Returns what to write for a symbol that would open or close the comment. */
  default String escapeSymbol(String symbol) {
    int last = symbol.length() - 1;
    return last == 0 ? ")" : symbol.substring(0, last) + " " + symbol.charAt(last);
  }

  /** The symbols that a new comment is put in. */
  enum Form {
    /** A block comment with a doubled symbol, or marked lines in a language that has no blocks. */
    BLOCK,
    /** Line comments with a doubled symbol. */
    MARKED_LINES,
    /** Ordinary line comments. */
    PLAIN_LINES,
    /** A string in triple quotes that starts the declaration's body. */
    BODY_STRING,
    /** The dialect has no comment that belongs to one declaration; Natural Docs stands in. */
    NONE
  }

  /**
   * What a comment is attached to.
   *
   * @param name the declared name; empty if there is no declaration
   * @param prototype the code that declares it, or an empty string
   * @param natural reads lines as Natural Docs markup, for dialects that wrap it
   */
  record Place(
      Language language,
      String name,
      String prototype,
      NaturalMarkup natural,
      CommentContext context) {}

  /** Reads Natural Docs markup. */
  interface NaturalMarkup {
    /** Returns the blocks of some lines, the first of which is at the given source line. */
    List<Markup> blocks(List<String> lines, int line);

    /** Returns the inline nodes of a text. */
    List<Markup> inline(String text);
  }
}
