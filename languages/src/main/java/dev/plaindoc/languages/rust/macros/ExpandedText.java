package dev.plaindoc.languages.rust.macros;

import dev.plaindoc.api.model.Tokens;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The text of some token trees, which knows where in the file each part comes from. */
final class ExpandedText {
  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Piece> pieces = new TreeMap<>(Map.of(0, new Piece(0, true)));

  /** The offset in the file of the outermost call that is being written. */
  private int call;

  /**
   * A run of text.
   *
   * @param origin its offset in the file or, if a macro made it, that of the call
   */
  private record Piece(int origin, boolean own) {}

  ExpandedText(List<TokenTree> trees) {
    write(trees);
  }

  private void write(List<TokenTree> trees) {
    for (int at = 0; at < trees.size(); at++) {
      TokenTree tree = trees.get(at);
      boolean fuses =
          !text.isEmpty()
              && Character.isJavaIdentifierPart(text.charAt(text.length() - 1))
              && tree.symbol() == '\0';
      text.append(tree.isComment() ? "\n" : (fuses && tree.gap().isEmpty()) ? " " : tree.gap());
      if (tree.content() == null) {
        append(tree, tree.token(), tree.lastToken(), null);
      } else {
        // An expansion is put in braces, in which the parser looks for items.
        boolean isCall = tree.isExpansion() && tree.own();
        int outer = call;
        call = isCall ? tree.source().tokens.start(tree.token()) : call;
        append(tree, tree.token(), tree.token(), tree.isExpansion() ? "{" : null);
        write(tree.children());
        append(tree, tree.lastToken(), tree.lastToken(), tree.isExpansion() ? "}" : null);
        call = outer;
      }
      if (tree.isComment()
          && (at + 1 == trees.size()
              || !(trees.get(at + 1).isComment() || trees.get(at + 1).gap().equals("\n")))) {
        text.append('\n');
      }
    }
  }

  private void append(TokenTree tree, int first, int last, @Nullable String instead) {
    Tokens tokens = tree.source().tokens;
    pieces.put(text.length(), new Piece(tree.own() ? tokens.start(first) : call, tree.own()));
    text.append(
        instead != null
            ? instead
            : tokens.source().substring(tokens.start(first), tokens.end(last)));
  }

  /** Returns whether the file itself has the character at an offset. */
  boolean isOwn(int offset) {
    return pieces.floorEntry(offset).getValue().own;
  }

  /** Returns the place in the file of the character at an offset, or of the call that made it. */
  int origin(int offset) {
    Map.Entry<Integer, Piece> piece = pieces.floorEntry(offset);
    return piece.getValue().origin + (piece.getValue().own ? offset - piece.getKey() : 0);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
