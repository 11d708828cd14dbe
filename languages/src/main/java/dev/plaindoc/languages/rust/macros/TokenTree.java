package dev.plaindoc.languages.rust.macros;

import dev.plaindoc.api.model.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token, a doc comment, or a pair of brackets with all that is in it. Immutable.
 *
 * @param own whether it stands where the file that is parsed has it, and is not made by a macro
 * @param gap the white space before it
 * @param isExpansion whether the content is what the macro call of these brackets expands to
 * @param content what a group holds, if that is not what its source has
 */
record TokenTree(
    Source source,
    int token,
    boolean own,
    String gap,
    @Nullable List<TokenTree> content,
    boolean isExpansion) {
  /** Some tokens, with their brackets paired. */
  static final class Source {
    final Tokens tokens;

    /** For an opening bracket the token that closes it, and for any other token itself. */
    private final int[] last;

    Source(Tokens tokens) {
      this.tokens = tokens;
      last = new int[tokens.count()];
      Deque<Integer> open = new ArrayDeque<>();
      for (int token = 0; token < last.length; token++) {
        last[token] = token;
        char symbol = tokens.symbol(token);
        if (symbol == '(' || symbol == '[' || symbol == '{') {
          open.push(token);
        } else if ((symbol == ')' || symbol == ']' || symbol == '}') && !open.isEmpty()) {
          last[open.pop()] = token;
        }
      }
    }

    List<TokenTree> trees(boolean own) {
      return trees(0, last.length, own);
    }

    private List<TokenTree> trees(int from, int to, boolean own) {
      List<TokenTree> trees = new ArrayList<>();
      for (int token = from; token < to; token = last[token] + 1) {
        if (!tokens.isComment(token) || isDocumentation(tokens.text(token))) {
          boolean joined = token > 0 && tokens.end(token - 1) == tokens.start(token);
          boolean newLine = !joined && token > 0 && tokens.line(token - 1) != tokens.line(token);
          trees.add(
              new TokenTree(this, token, own, joined ? "" : newLine ? "\n" : " ", null, false));
        }
      }
      return trees;
    }
  }

  private static boolean isDocumentation(String comment) {
    return comment.startsWith("!", 2)
        || (comment.startsWith("///") && !comment.startsWith("////"))
        || (comment.startsWith("/**")
            && !comment.startsWith("/***")
            && !comment.startsWith("/**/"));
  }

  /** Returns the token's text; for a group, its opening bracket. */
  String text() {
    return source.tokens.text(token);
  }

  boolean is(String text) {
    return source.tokens.is(token, text);
  }

  char symbol() {
    return source.tokens.symbol(token);
  }

  Tokens.Kind kind() {
    return source.tokens.kind(token);
  }

  boolean isWord() {
    return kind() == Tokens.Kind.WORD || kind() == Tokens.Kind.KEYWORD;
  }

  boolean isComment() {
    return source.tokens.isComment(token);
  }

  boolean isGroup() {
    return lastToken() > token;
  }

  int lastToken() {
    return source.last[token];
  }

  List<TokenTree> children() {
    return content != null ? content : source.trees(token + 1, lastToken(), own);
  }

  TokenTree holding(List<TokenTree> children) {
    return new TokenTree(source, token, own, gap, children, false);
  }

  TokenTree expandedTo(List<TokenTree> children) {
    return new TokenTree(source, token, own, gap, children, true);
  }

  TokenTree after(String space) {
    return new TokenTree(source, token, own, space, content, isExpansion);
  }

  /** Returns this as a macro makes it, without what it holds having to be read. */
  TokenTree generated() {
    return new TokenTree(source, token, false, gap, content, isExpansion);
  }
}
