package dev.plaindoc.languages.rust;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens.Kind;
import dev.plaindoc.languages.prose.TextScans;

/** Reads strings, which may span lines wherever they stand, raw strings and raw identifiers. */
final class RustHook implements TokenHook {
  /** After one search to the end of the text, no other is made, which keeps the time linear. */
  private boolean stringsClose = true;

  @Override
  public String triggers() {
    return "\"rbc";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    if (text[offset] == '"') {
      return add(stringsClose ? stringEnd(text, offset) : -1, offset, sink);
    }
    int prefix = text[offset] == 'b' || text[offset] == 'c' ? offset + 1 : offset;
    if (prefix + 2 >= text.length || text[prefix] != 'r') {
      return offset;
    }
    int quote = prefix + 1;
    while (quote + 1 < text.length && text[quote] == '#') {
      quote++;
    }
    int hashes = quote - prefix - 1;
    if (text[quote] == '"' && stringsClose) {
      int closer = sink.source().indexOf('"' + "#".repeat(hashes), quote + 1);
      return add(closer < 0 ? -1 : closer + 1 + hashes, offset, sink);
    }
    return hashes == 1 && prefix == offset ? rawIdentifier(text, offset, sink) : offset;
  }

  private int add(int end, int start, Sink sink) {
    if (end < 0) {
      stringsClose = false;
      return start;
    }
    sink.add(Kind.STRING, start, end);
    return end;
  }

  private static int stringEnd(char[] text, int quote) {
    for (int at = quote + 1; at < text.length; at += text[at] == '\\' ? 2 : 1) {
      if (text[at] == '"') {
        return at + 1;
      }
    }
    return -1;
  }

  private static int rawIdentifier(char[] text, int start, Sink sink) {
    int end = TextScans.nameEnd(text, start + 2);
    if (end == start + 2) {
      return start;
    }
    sink.add(Kind.WORD, start, end);
    return end;
  }
}
