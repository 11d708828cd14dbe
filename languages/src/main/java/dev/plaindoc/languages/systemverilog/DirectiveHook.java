package dev.plaindoc.languages.systemverilog;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.prose.TextScans;

/**
 * Reads escaped names, and distinguishes compiler directives from macro calls, which also start
 * with a backtick.
 */
final class DirectiveHook implements TokenHook {
  @Override
  public String triggers() {
    return "`\\";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    int end = offset;
    if (text[offset] == '\\') {
      while (end < text.length && text[end] > ' ') {
        end++;
      }
      sink.add(Tokens.Kind.WORD, offset, end);
    } else if (text[offset] == '`') {
      end = directiveEnd(text, offset);
      if (end > offset) {
        sink.add(Tokens.Kind.DIRECTIVE, offset, end);
      }
    }
    return end;
  }

  private static int directiveEnd(char[] text, int tick) {
    int nameEnd = TextScans.nameEnd(text, tick + 1);
    return switch (new String(text, tick + 1, nameEnd - tick - 1)) {
      case "else",
          "endif",
          "resetall",
          "celldefine",
          "endcelldefine",
          "undefineall",
          "end_keywords",
          "nounconnected_drive" ->
          nameEnd;
      case "ifdef", "ifndef", "elsif", "undef", "default_nettype", "unconnected_drive" -> {
        int at = nameEnd;
        while (at < text.length && (text[at] == ' ' || text[at] == '\t')) {
          at++;
        }
        yield at < text.length && text[at] == '(' ? lineEnd(text, at) : TextScans.nameEnd(text, at);
      }
      case "define", "include", "timescale", "pragma", "line", "begin_keywords" ->
          lineEnd(text, nameEnd);
      default -> tick;
    };
  }

  /** Returns the end of the last continued line, before a line comment on it. */
  private static int lineEnd(char[] text, int start) {
    int comment = -1;
    boolean quoted = false;
    char last = ' ';
    int at = start;
    for (; at < text.length && (text[at] != '\n' || last == '\\'); at++) {
      char c = text[at];
      quoted ^= c == '"';
      if (c == '\n') {
        comment = -1;
      } else if (c == '/' && text[at - 1] == '/' && !quoted && comment < 0) {
        comment = at - 1;
      }
      last = c == ' ' || c == '\t' ? last : c;
    }
    return comment < 0 ? at : comment;
  }
}
