package dev.plaindoc.core.comment;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.model.Markup;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A way of writing a comment, such as Javadoc: how it is read, written back and escaped. An
 * implementation is immutable, and is registered in {@code Dialects}.
 */
public interface Dialect {
  /** Returns the name by which a language lists the dialect. */
  String name();

  /**
   * Reads a comment.
   *
   * @param place what the comment is attached to
   * @return null if the comment is not written in this dialect
   */
  @Nullable Description read(Comment comment, Place place);

  /** Returns blocks as the text of a comment, with each paragraph on one line. */
  String write(List<Markup> body, LinkTargets targets);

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
      CommentContext context) {
    /** Makes a place of which only the name is known. */
    public Place(Language language, String name, NaturalMarkup natural) {
      this(language, name, "", natural, CommentContext.NONE);
    }
  }

  /** Reads Natural Docs markup. */
  interface NaturalMarkup {
    /** Returns the blocks of some lines, the first of which is at the given source line. */
    List<Markup> blocks(List<String> lines, int line);

    /** Returns the inline nodes of a text. */
    List<Markup> inline(String text);
  }
}
