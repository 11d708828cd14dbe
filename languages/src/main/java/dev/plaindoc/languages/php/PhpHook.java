package dev.plaindoc.languages.php;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens.Kind;
import dev.plaindoc.languages.prose.TextScans;

/**
 * Reads the text around PHP, strings, here-documents, attributes, and comments that a closing tag
 * ends.
 */
final class PhpHook implements TokenHook {
  private static final int LONGEST_INTERPOLATION = 200;

  private boolean hereDocumentsClose = true;
  private boolean stringsClose = true;

  @Override
  public String triggers() {
    return "?<#/\"'`";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    String source = sink.source();
    // An example or an included file may be code with no tag before it.
    if (offset == 0
        && (source.contains("<?php")
            || source.contains("<?=")
            || source.stripLeading().startsWith("<"))) {
      return outside(0, sink);
    }
    if (text[offset] == '"' || text[offset] == '\'' || text[offset] == '`') {
      return string(text, offset, sink);
    }
    if (source.startsWith("?>", offset)) {
      return outside(offset, sink);
    }
    if (source.startsWith("#[", offset)) {
      sink.add(Kind.SYMBOL, offset, offset + 1);
      return offset + 1;
    }
    if (text[offset] == '#' || source.startsWith("//", offset)) {
      return lineComment(text, offset, sink);
    }
    return source.startsWith("<<<", offset) ? hereDocument(text, offset, sink) : offset;
  }

  /** Passes over the strings in an interpolation such as <code>{$row["id"]}</code>. */
  private int string(char[] text, int start, Sink sink) {
    char quote = text[start];
    for (int at = start + 1; stringsClose && at < text.length; at++) {
      char c = text[at];
      if (c == quote) {
        sink.add(Kind.STRING, start, at + 1);
        return at + 1;
      } else if (c == '\\') {
        at++;
      } else if (c == '$' && quote == '"' && text[at - 1] == '{') {
        at = interpolationEnd(text, at);
      }
    }
    stringsClose = false;
    return start;
  }

  /** Returns the offset of the closing brace if it comes soon and on this line; else the start. */
  private static int interpolationEnd(char[] text, int start) {
    boolean quoted = false;
    int limit = Math.min(text.length, start + LONGEST_INTERPOLATION);
    for (int at = start; at < limit && text[at] != '\n'; at++) {
      quoted ^= text[at] == '"';
      if (text[at] == '}' && !quoted) {
        return at;
      }
    }
    return start;
  }

  private static int outside(int from, Sink sink) {
    String source = sink.source();
    int open = source.indexOf("<?", from);
    while (open >= 0 && source.startsWith("<?xml", open)) {
      open = source.indexOf("<?", open + 2);
    }
    int end =
        open < 0
            ? source.length()
            : open + (source.regionMatches(true, open, "<?php", 0, 5) ? 5 : 2);
    sink.add(Kind.TEXT, from, end);
    return end;
  }

  /** A closing tag ends a comment after code. In one on its own line it is only quoted. */
  private static int lineComment(char[] text, int offset, Sink sink) {
    int end = offset;
    int tag = -1;
    for (; end < text.length && text[end] != '\n'; end++) {
      tag = text[end] == '>' && text[end - 1] == '?' ? end - 1 : tag;
    }
    int gap = sink.count() == 0 ? -1 : sink.end(sink.count() - 1);
    end =
        tag > offset && gap >= 0 && !sink.source().substring(gap, offset).contains("\n")
            ? tag
            : end;
    sink.add(Kind.LINE_COMMENT, offset, end);
    return end;
  }

  private int hereDocument(char[] text, int offset, Sink sink) {
    String source = sink.source();
    int start = offset + 3;
    while (start < text.length && " \"'".indexOf(text[start]) >= 0) {
      start++;
    }
    String label = source.substring(start, TextScans.nameEnd(text, start));
    int line = label.isEmpty() || !hereDocumentsClose ? -1 : source.indexOf('\n', start);
    for (; line >= 0; line = source.indexOf('\n', line + 1)) {
      int first = line + 1;
      while (first < text.length && (text[first] == ' ' || text[first] == '\t')) {
        first++;
      }
      if (source.startsWith(label, first)
          && TextScans.nameEnd(text, first) == first + label.length()) {
        sink.add(Kind.STRING, offset, first + label.length());
        return first + label.length();
      }
    }
    hereDocumentsClose &= label.isEmpty();
    return offset;
  }
}
