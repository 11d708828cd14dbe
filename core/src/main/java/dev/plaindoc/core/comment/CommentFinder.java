package dev.plaindoc.core.comment;

import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.language.Lexicon;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.comment.CommentSpan.Place;
import java.util.ArrayList;
import java.util.List;

/** Gathers the comment tokens of a file into comments. */
public final class CommentFinder {
  private final Tokens tokens;
  private final String source;
  private final Lexicon lexicon;

  private CommentFinder(Tokens tokens, Lexicon lexicon) {
    this.tokens = tokens;
    this.source = tokens.source();
    this.lexicon = lexicon;
  }

  /** Returns the comments in order. */
  public static List<CommentSpan> find(Tokens tokens, Lexicon lexicon) {
    CommentFinder finder = new CommentFinder(tokens, lexicon);
    List<CommentSpan> spans = new ArrayList<>();
    int count = tokens.count();
    int next = 0;
    for (int token = 0; token < count; token++) {
      if (tokens.isComment(token)) {
        next = Math.max(next, token);
        while (next < count && tokens.isComment(next)) {
          next++;
        }
        CommentSpan span =
            tokens.kind(token) == Tokens.Kind.BLOCK_COMMENT
                ? finder.block(token, next)
                : finder.lines(token, next);
        spans.add(span);
        token = span.last();
      }
    }
    return spans;
  }

  private CommentSpan block(int token, int next) {
    int start = tokens.start(token);
    List<String> pairs = lexicon.blockComments();
    String open = "";
    String close = "";
    for (int i = 0; i < pairs.size(); i += 2) {
      if (pairs.get(i).length() > open.length() && opensWith(start, pairs.get(i))) {
        open = pairs.get(i);
        close = pairs.get(i + 1);
      }
    }
    if (open.isEmpty()) {
      return hooked(token, next);
    }
    boolean marked =
        tokens.end(token) - start > open.length() + close.length() && isMarked(start, open);
    Marker marker = marked ? Marker.BLOCK : Marker.NONE;
    return new CommentSpan(token, token, next, open, close, marker, place(token, open, marked));
  }

  /**
   * Returns the span of a comment that a token hook made: a docstring, or text with no comment
   * symbols, such as POD.
   */
  private CommentSpan hooked(int token, int next) {
    int start = tokens.start(token);
    int quote = start;
    while (quote < start + 2 && Character.isLetter(charAt(quote))) {
      quote++;
    }
    char c = charAt(quote);
    if (c != '"' && c != '\'') {
      return new CommentSpan(token, token, next, "", "", Marker.RAW, Place.ALONE);
    }
    int length = charAt(quote + 1) == c && charAt(quote + 2) == c ? 3 : 1;
    String open = source.substring(start, quote + length);
    String close = source.substring(quote, quote + length);
    return new CommentSpan(token, token, next, open, close, Marker.NONE, Place.ALONE);
  }

  private CommentSpan lines(int first, int next) {
    String open = lineSymbol(first);
    boolean marked = isMarked(tokens.start(first), open);
    Place place = place(first, open, marked);
    boolean worded = false;
    int last = first;
    while (last + 1 < next && continues(last, place, open)) {
      worded |= hasWords(last, open);
      // Other symbols mark only a comment's first line, as ## does.
      boolean changes = open.endsWith("/") && isMarked(tokens.start(last + 1), open) != marked;
      if ((changes && worded && hasWords(last + 1, open))
          || (marked && (bracketsGroup(last) || changesMark(last, open)))) {
        break;
      }
      last++;
    }
    return new CommentSpan(first, last, next, open, "", marked ? Marker.LINES : Marker.NONE, place);
  }

  /**
   * Returns whether a line marked with "!" is followed by one with another marker. The two may
   * document different things.
   */
  private boolean changesMark(int token, String open) {
    return charAt(tokens.start(token) + open.length()) == '!'
        && charAt(tokens.start(token + 1) + open.length()) != '!'
        && isMarked(tokens.start(token + 1), open);
  }

  /**
   * Returns whether a line ends in Doxygen's group bracket. The lines after it are about the next
   * member.
   */
  private boolean bracketsGroup(int token) {
    int end = tokens.end(token);
    char last = source.charAt(end - 1);
    return (last == '{' || last == '}')
        && "@\\".indexOf(source.charAt(end - 2)) >= 0
        && " /!".indexOf(charAt(Math.max(0, end - 3))) >= 0;
  }

  private boolean continues(int token, Place place, String open) {
    int next = token + 1;
    if (tokens.kind(next) != Tokens.Kind.LINE_COMMENT
        || source.lastIndexOf('\n', tokens.start(next)) != tokens.end(token)) {
      return false;
    }
    return place == Place.ALONE
        || (place == Place.POINTING_BACK && place(next, open, true) == place);
  }

  private boolean hasWords(int token, String open) {
    for (int at = tokens.start(token) + open.length(); at < tokens.end(token); at++) {
      if (Character.isLetterOrDigit(source.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private String lineSymbol(int token) {
    String open = "";
    for (String symbol : lexicon.lineComments()) {
      if (symbol.length() > open.length() && opensWith(tokens.start(token), symbol)) {
        open = symbol;
      }
    }
    return open.isEmpty() ? String.valueOf(source.charAt(tokens.start(token))) : open;
  }

  private boolean opensWith(int offset, String symbol) {
    return source.regionMatches(true, offset, symbol, 0, symbol.length());
  }

  /** One more of the symbol's last character marks documentation; a longer run is a rule. */
  private boolean isMarked(int start, String open) {
    int after = start + open.length();
    char last = open.charAt(open.length() - 1);
    if (charAt(after) == '!') {
      return open.length() > 1;
    }
    int extra = last == '\'' && open.length() == 1 ? 2 : 1;
    return charAt(after) == last
        && charAt(after + extra - 1) == last
        && charAt(after + extra) != last;
  }

  private Place place(int token, String open, boolean marked) {
    int after = tokens.start(token) + open.length() + 1;
    // A banner may start as a rule that closes, and open again as documentation.
    boolean first =
        startsLine(token) || (marked && tokens.isComment(token - 1) && startsLine(token - 1));
    // On a line of its own, "///<summary>" is XML.
    if (marked && charAt(after) == '<' && (!first || charAt(after + 1) <= ' ')) {
      return Place.POINTING_BACK;
    }
    if (token + 1 < tokens.count()
        && !tokens.isComment(token + 1)
        && !hasLineBreak(tokens.end(token), tokens.start(token + 1))) {
      return Place.BEFORE_CODE;
    }
    return first || tokens.kind(token - 1) == Tokens.Kind.TEXT ? Place.ALONE : Place.AFTER_CODE;
  }

  private boolean startsLine(int token) {
    return token == 0 || hasLineBreak(tokens.end(token - 1), tokens.start(token));
  }

  private boolean hasLineBreak(int from, int to) {
    for (int at = Math.max(0, from - 1); at < to; at++) {
      if (source.charAt(at) == '\n') {
        return true;
      }
    }
    return false;
  }

  private char charAt(int offset) {
    return offset < source.length() ? source.charAt(offset) : '\0';
  }
}
