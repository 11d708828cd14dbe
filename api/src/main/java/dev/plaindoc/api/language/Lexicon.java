package dev.plaindoc.api.language;

import java.util.Arrays;
import java.util.List;

/** The rules that cut a language into tokens: comments, strings and keywords. Immutable. */
public final class Lexicon {
  private final Builder values;

  private Lexicon(Builder values) {
    this.values = values;
  }

  /** Starts a lexicon with no comments and no keywords. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the symbols that start a line comment. */
  public List<String> lineComments() {
    return values.lineComments;
  }

  /** Returns the opening and closing symbols of block comments, in pairs. */
  public List<String> blockComments() {
    return values.blockComments;
  }

  /** Returns whether block comments nest. */
  public boolean hasNestedComments() {
    return values.nestedComments;
  }

  /** Returns the kinds of string. */
  public List<Quote> quotes() {
    return values.quotes;
  }

  /** Returns the keywords. */
  public List<String> keywords() {
    return values.keywords;
  }

  /** Returns whether the case of keywords matters. */
  public boolean isCaseSensitive() {
    return values.caseSensitive;
  }

  /** Returns what words may hold besides letters, digits and underscores. */
  public String wordCharacters() {
    return values.wordCharacters;
  }

  /** Returns the symbol that starts a preprocessor line, or an empty string. */
  public String directive() {
    return values.directive;
  }

  /**
   * Returns what the compiler acts on even inside a comment; see {@link Builder#activeInComments}.
   */
  public List<String> activeInComments() {
    return values.activeInComments;
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Lists every value, so that equal settings give equal text. */
  @Override
  public String toString() {
    return Arrays.asList(
            values.lineComments,
            values.blockComments,
            values.nestedComments,
            values.quotes,
            values.keywords,
            values.caseSensitive,
            values.wordCharacters,
            values.directive,
            values.activeInComments)
        .toString();
  }

  /** Collects the values. Not thread-safe. */
  public static final class Builder {
    private List<String> lineComments = List.of();
    private List<String> blockComments = List.of();
    private boolean nestedComments;
    private List<Quote> quotes =
        List.of(Quote.of("\"", "\"").withEscape('\\'), Quote.of("'", "'").withEscape('\\'));
    private List<String> keywords = List.of();
    private boolean caseSensitive = true;
    private String wordCharacters = "";
    private String directive = "";
    private List<String> activeInComments = List.of();

    private Builder() {}

    /**
     * Sets the symbols that start a line comment. One made of letters, such as {@code REM}, must be
     * a whole word.
     */
    public Builder lineComments(String... lineComments) {
      this.lineComments = symbols(lineComments);
      return this;
    }

    /** Sets whether block comments nest. By default they do not. */
    public Builder nestedComments(boolean nestedComments) {
      this.nestedComments = nestedComments;
      return this;
    }

    /**
     * Sets the kinds of string. The default is single and double quotes on one line, with backslash
     * escapes.
     */
    public Builder quotes(Quote... quotes) {
      this.quotes = List.of(quotes);
      return this;
    }

    /** Sets the keywords. */
    public Builder keywords(String... keywords) {
      this.keywords = List.of(keywords);
      return this;
    }

    /** Sets whether the case of keywords matters. By default it does. */
    public Builder caseSensitive(boolean caseSensitive) {
      this.caseSensitive = caseSensitive;
      return this;
    }

    /** Sets what words may hold besides letters, digits and underscores, such as {@code $}. */
    public Builder wordCharacters(String wordCharacters) {
      this.wordCharacters = wordCharacters;
      return this;
    }

    /** Sets the symbol that makes a line, with its backslash continuations, one directive token. */
    public Builder directive(String directive) {
      this.directive = directive;
      return this;
    }

    /**
     * Sets the symbols that the compiler acts on even inside a comment, so that an edit must escape
     * them.
     *
     * <ul>
     *   <li>A lone backslash continues a line comment on the next line, as in C.
     *   <li>A backslash followed by {@code u} starts a Unicode escape, as in Java.
     *   <li>Any other symbol ends a line comment, as PHP's {@code ?>} does.
     * </ul>
     */
    public Builder activeInComments(String... symbols) {
      this.activeInComments = symbols(symbols);
      return this;
    }

    /** Sets the block comments: an opening symbol, its closing symbol, and so on. */
    public Builder blockComments(String... pairs) {
      if (pairs.length % 2 != 0) {
        throw new IllegalArgumentException("block comment symbols come in pairs");
      }
      this.blockComments = symbols(pairs);
      return this;
    }

    private static List<String> symbols(String[] symbols) {
      if (List.of(symbols).contains("")) {
        throw new IllegalArgumentException("a comment symbol cannot be empty");
      }
      return List.of(symbols);
    }

    /** Returns the immutable result. */
    public Lexicon build() {
      return new Lexicon(copy());
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.lineComments = lineComments;
      copy.blockComments = blockComments;
      copy.nestedComments = nestedComments;
      copy.quotes = quotes;
      copy.keywords = keywords;
      copy.caseSensitive = caseSensitive;
      copy.wordCharacters = wordCharacters;
      copy.directive = directive;
      copy.activeInComments = activeInComments;
      return copy;
    }
  }
}
