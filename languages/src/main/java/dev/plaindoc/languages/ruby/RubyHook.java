package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens.Kind;
import dev.plaindoc.languages.prose.TextScans;
import java.util.ArrayList;
import java.util.List;

/** Reads here-documents, regular expressions, percent literals and interpolated strings. */
final class RubyHook implements TokenHook {
  private final List<String> waitingLabels = new ArrayList<>();
  private final RubyLiterals literals = new RubyLiterals();
  private boolean hereDocumentsClose = true;

  @Override
  public String triggers() {
    return "\n</%\"'`=$?";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    char c = text[offset];
    if (c == '\n') {
      return afterLine(offset, sink);
    }
    char next = offset + 1 < text.length ? text[offset + 1] : '\n';
    int end =
        switch (c) {
          case '<' -> next == '<' ? hereDocumentLabel(text, offset, sink) : -1;
          case '/' -> startsValue(text, offset, sink) ? literals.patternEnd(text, offset) : -1;
          case '%' -> startsValue(text, offset, sink) ? literals.percentEnd(text, offset) : -1;
          case '"', '\'' -> literals.stringEnd(text, offset);
          case '`' -> isMethodName(text, offset, sink) ? -1 : literals.stringEnd(text, offset);
          case '$' -> "'\"`/\\;,.!?:<>&~*=".indexOf(next) >= 0 ? offset + 2 : -1;
          case '?' -> characterEnd(text, offset, sink);
          default -> -1;
        };
    if (end > 0) {
      for (int at = offset + 3; c == '"' && at < end - 3; at++) {
        if (text[at] == '<' && sink.source().startsWith("#{<<", at - 2)) {
          hereDocumentLabel(text, at, sink);
        }
      }
      sink.add(Kind.STRING, offset, end);
      return end;
    }
    // "=begin" opens a comment only at the start of a line.
    if (c == '=' && offset > 0 && text[offset - 1] != '\n') {
      sink.add(Kind.SYMBOL, offset, offset + 1);
      return offset + 1;
    }
    return offset;
  }

  /** Returns the end of a character such as {@code ?(}, which is no bracket or quote, or -1. */
  private static int characterEnd(char[] text, int offset, Sink sink) {
    if (offset + 2 >= text.length || (offset > 0 && Character.isLetterOrDigit(text[offset - 1]))) {
      return -1;
    }
    char next = text[offset + 1];
    boolean sign = next > ' ' && !Character.isLetterOrDigit(next) && next != '_';
    return sign && startsValue(text, offset, sink) ? offset + (next == '\\' ? 3 : 2) : -1;
  }

  private static boolean isMethodName(char[] text, int offset, Sink sink) {
    int last = sink.count() - 1;
    boolean symbol = sink.symbol(last) == ':' && text[offset - 1] == ':';
    return sink.is(last, "def")
        || (symbol && (offset < 2 || !Character.isLetterOrDigit(text[offset - 2])))
        || (sink.symbol(last) == '.' && sink.symbol(last - 1) != '.');
  }

  /**
   * Returns whether a value may start here. After a name, as in {@code split /,/}, that takes a
   * space before the symbol and none after it.
   */
  private static boolean startsValue(char[] text, int offset, Sink sink) {
    int last = sink.count() - 1;
    if (last < 0 || sink.isComment(last) || startsLine(text, sink.end(last), offset)) {
      return true;
    }
    if (isMethodName(text, offset, sink) || sink.is(last, "alias") || sink.is(last - 1, "alias")) {
      return false;
    }
    boolean spacedLikeArgument =
        text[offset - 1] <= ' '
            && offset + 1 < text.length
            && text[offset + 1] > ' '
            && text[offset + 1] != '=';
    return switch (sink.kind(last)) {
      case SYMBOL -> ")]}".indexOf(sink.symbol(last)) < 0;
      case KEYWORD ->
          sink.symbol(last - 1) == '.'
              ? spacedLikeArgument
              : !sink.is(last, "end") && !sink.is(last, "self");
      case WORD -> spacedLikeArgument && sink.symbol(last - 1) != '@';
      default -> false;
    };
  }

  private static boolean startsLine(char[] text, int gap, int offset) {
    for (int at = offset - 1; at >= gap; at--) {
      if (text[at] == '\n') {
        return true;
      }
    }
    return false;
  }

  private int hereDocumentLabel(char[] text, int start, Sink sink) {
    int at = start + 2;
    boolean flagged = at < text.length && (text[at] == '~' || text[at] == '-');
    at += flagged ? 1 : 0;
    boolean quoted = at < text.length && "'\"`".indexOf(text[at]) >= 0;
    int from = quoted ? at + 1 : at;
    int to = from;
    while (to < text.length
        && (quoted
            ? text[to] != text[at] && text[to] != '\n'
            : text[to] == '_' || Character.isLetterOrDigit(text[to]))) {
      to++;
    }
    if (to == from
        || (quoted && (to == text.length || text[to] != text[at]))
        || sink.is(sink.count() - 1, "class")
        || !(flagged || startsValue(text, start, sink) || Character.isUpperCase(text[from]))
        || Character.isDigit(text[at])) {
      return -1;
    }
    String label = new String(text, from, to - from);
    // With no ~ or - flag this may be a shift, as in "1<<BITS", unless a closing line follows.
    if (!flagged && (!hereDocumentsClose || !closes(sink.source(), to, label))) {
      return -1;
    }
    waitingLabels.add(label);
    return quoted ? to + 1 : to;
  }

  private boolean closes(String source, int from, String label) {
    return literals.maySearch() && (source.indexOf("\n" + label, from) >= 0 || literals.giveUp());
  }

  /** Takes the here-documents that a line has announced, or the data after the program. */
  private int afterLine(int lineBreak, Sink sink) {
    String source = sink.source();
    if (source.startsWith("\n__END__\n", lineBreak)) {
      sink.add(Kind.TEXT, lineBreak + 1, source.length());
      return source.length();
    }
    int at = lineBreak;
    for (int i = 0; i < waitingLabels.size() && hereDocumentsClose; i++) {
      int end = labelLineEnd(source, at, waitingLabels.get(i));
      hereDocumentsClose = end >= 0;
      if (hereDocumentsClose) {
        sink.add(Kind.STRING, at + 1, end);
        at = end;
      }
    }
    waitingLabels.clear();
    return at;
  }

  private static int labelLineEnd(String source, int lineBreak, String label) {
    for (int start = lineBreak + 1; start < source.length(); ) {
      int end = TextScans.lineEnd(source, start);
      if (source.substring(start, end).strip().equals(label)) {
        return end;
      }
      start = end + 1;
    }
    return -1;
  }
}
