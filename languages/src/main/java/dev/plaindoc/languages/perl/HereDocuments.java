package dev.plaindoc.languages.perl;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;

/** Remembers the here-documents that a line announces, and reads them when it ends. */
final class HereDocuments {
  private static final int LONGEST_MARKER = 200;

  private record Marker(String word, boolean indented) {}

  private final List<Marker> pending = new ArrayList<>();

  /** Returns the end of a marker such as {@code <<~"END"}, or -1. */
  int readMarker(char[] text, int offset, Tokens tokens) {
    int last = tokens.count() - 1;
    if (offset + 3 >= text.length
        || text[offset + 1] != '<'
        || (last >= 0 && tokens.kind(last) == Tokens.Kind.NUMBER)) {
      return -1;
    }
    boolean indented = text[offset + 2] == '~';
    int start = offset + (indented ? 3 : 2);
    int quote = start;
    while (quote < text.length - 1 && text[quote] == ' ') {
      quote++;
    }
    if ("\"'`".indexOf(text[quote]) >= 0) {
      int limit = Math.min(text.length, quote + LONGEST_MARKER);
      for (int at = quote + 1; at < limit && text[at] != '\n'; at++) {
        if (text[at] == text[quote]) {
          pending.add(new Marker(new String(text, quote + 1, at - quote - 1), indented));
          return at + 1;
        }
      }
      return -1;
    }
    start += text[start] == '\\' ? 1 : 0;
    int end = start;
    while (end < text.length && Quotes.isInWord(text[end])) {
      end++;
    }
    if (end == start || Character.isDigit(text[start])) {
      return -1;
    }
    pending.add(new Marker(new String(text, start, end - start), indented));
    return end;
  }

  /** Reads the pending texts after a line feed, and returns where the code goes on. */
  int readBodies(int lineFeed, TokenHook.Sink sink) {
    if (pending.isEmpty()) {
      return lineFeed;
    }
    String source = sink.source();
    int end = lineFeed;
    for (Marker marker : pending) {
      boolean closed = false;
      while (!closed && end + 1 < source.length()) {
        int start = end + 1;
        int next = source.indexOf('\n', start);
        end = next < 0 ? source.length() : next;
        String line = source.substring(start, end);
        closed = marker.word.equals(marker.indented ? line.stripLeading() : line);
      }
    }
    pending.clear();
    if (end > lineFeed + 1) {
      sink.add(Tokens.Kind.TEXT, lineFeed + 1, end);
    }
    return end;
  }
}
