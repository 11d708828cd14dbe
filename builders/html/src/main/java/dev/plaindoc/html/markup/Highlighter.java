package dev.plaindoc.html.markup;

import dev.plaindoc.api.language.Tokens;

/** Colours code. */
public final class Highlighter {
  private Highlighter() {}

  /** Writes a whole text, with the white space between its tokens. */
  public static void write(Html html, Tokens tokens) {
    String code = tokens.source();
    int copied = 0;
    for (int token = 0; token < tokens.count(); token++) {
      String tag = startTag(tokens.kind(token));
      if (!tag.isEmpty()) {
        html.text(code, copied, tokens.start(token));
        copied = tokens.end(token);
        html.raw(tag).text(code, tokens.start(token), copied).raw("</span>");
      }
    }
    html.text(code, copied, code.length());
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
