package dev.plaindoc.html.markup;

import dev.plaindoc.api.model.Tokens;

/** Colours code. */
public final class Highlighter {
  private Highlighter() {}

  /** Writes a whole text, with the white space between its tokens. */
  public static void write(Html html, Tokens tokens) {
    write(html, tokens, 0, 0, tokens.source().length());
  }

  /** Writes a range of a text. No token before {@code firstToken} may overlap the range. */
  public static void write(Html html, Tokens tokens, int firstToken, int start, int end) {
    String code = tokens.source();
    int copied = start;
    for (int token = firstToken; token < tokens.count() && tokens.start(token) < end; token++) {
      String tag = startTag(tokens.kind(token));
      if (!tag.isEmpty()) {
        int from = Math.max(copied, tokens.start(token));
        html.text(code, copied, from);
        copied = Math.min(end, tokens.end(token));
        html.raw(tag).text(code, from, copied).raw("</span>");
      }
    }
    html.text(code, copied, end);
  }

  /** Returns the start of the span for a kind of token; empty for one that is not coloured. */
  public static String startTag(Tokens.Kind kind) {
    return switch (kind) {
      case KEYWORD -> "<span class=\"SHKeyword\">";
      case NUMBER -> "<span class=\"SHNumber\">";
      case STRING -> "<span class=\"SHString\">";
      case LINE_COMMENT, BLOCK_COMMENT -> "<span class=\"SHComment\">";
      case DIRECTIVE -> "<span class=\"SHPreprocessingDirective\">";
      default -> "";
    };
  }
}
