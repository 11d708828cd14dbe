package dev.plaindoc.languages.actionscript;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.javascript.ScriptHook;

/** Reads the markup around the scripts of an MXML file as text, and script literals in them. */
final class MarkupHook implements TokenHook {
  private static final String DATA_OPENER = "<![CDATA[";
  private static final String DATA_CLOSER = "]]>";

  private final ScriptHook literals = new ScriptHook();
  private boolean markup;

  @Override
  public String triggers() {
    return "/<]";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    String source = sink.source();
    if (sink.count() == 0 && text[offset] == '<') {
      markup = true;
      return readMarkup(source, offset, sink);
    }
    if (markup && (source.startsWith(DATA_CLOSER, offset) || source.startsWith("</", offset))) {
      return readMarkup(source, offset, sink);
    }
    return literals.scan(text, offset, sink);
  }

  /** Reads up to the code of the next script element. */
  private static int readMarkup(String source, int start, Sink sink) {
    int pending = start;
    int at = source.indexOf('<', start);
    while (at >= 0) {
      boolean comment = source.startsWith("<!--", at);
      int end = after(source, comment ? "-->" : ">", at);
      if (comment) {
        addText(pending, at, sink);
        sink.add(Tokens.Kind.BLOCK_COMMENT, at, end);
        pending = end;
      } else if (source.charAt(Math.min(at + 1, end - 1)) != '/'
          && source.startsWith("Script>", end - "Script>".length())) {
        int data = end;
        while (data < source.length() && source.charAt(data) <= ' ') {
          data++;
        }
        int code = source.startsWith(DATA_OPENER, data) ? data + DATA_OPENER.length() : end;
        return addText(pending, code, sink);
      }
      at = source.indexOf('<', end);
    }
    return addText(pending, source.length(), sink);
  }

  private static int after(String source, String closer, int from) {
    int found = source.indexOf(closer, from);
    return found < 0 ? source.length() : found + closer.length();
  }

  private static int addText(int start, int end, Sink sink) {
    if (start < end) {
      sink.add(Tokens.Kind.TEXT, start, end);
    }
    return end;
  }
}
