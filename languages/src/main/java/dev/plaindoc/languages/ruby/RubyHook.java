package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens.Kind;
import java.util.ArrayList;
import java.util.List;

/** Reads here-documents, regular expressions, percent literals and interpolated strings. */
final class RubyHook implements TokenHook {
  /** A literal that is not closed within this many characters is none, which keeps time linear. */
  private static final int LONGEST_ON_A_LINE = 1000;

  private final List<String> waitingLabels = new ArrayList<>();
  private boolean longLiteralsClose = true;

  @Override
  public String triggers() {
    return "\n</%\"=$?";
  }

  @Override
  public int scan(char[] text, int offset, Sink sink) {
    if (text[offset] == '\n') {
      return afterLine(offset, sink);
    }
    char next = offset + 1 < text.length ? text[offset + 1] : '\n';
    int end =
        switch (text[offset]) {
          case '<' -> next == '<' ? hereDocumentLabel(text, offset) : -1;
          case '/' -> startsValue(text, offset, sink) ? onLine(text, offset, '/') : -1;
          case '%' -> startsValue(text, offset, sink) ? percentLiteral(text, offset) : -1;
          case '"' -> onLine(text, offset, '"');
          case '$' -> "'\"`/".indexOf(next) >= 0 ? offset + 2 : -1;
          case '?' ->
              "'\"#/".indexOf(next) >= 0 && startsValue(text, offset, sink) ? offset + 2 : -1;
          default -> -1;
        };
    if (end > 0) {
      sink.add(Kind.STRING, offset, end);
      return end;
    }
    // "=begin" opens a comment only at the start of a line.
    if (text[offset] == '=' && offset > 0 && text[offset - 1] != '\n') {
      sink.add(Kind.SYMBOL, offset, offset + 1);
      return offset + 1;
    }
    return offset;
  }

  /** After a name, as in {@code split /,/}, a space before the sign and none after it decide. */
  private static boolean startsValue(char[] text, int offset, Sink sink) {
    int last = sink.count() - 1;
    if (last < 0 || sink.isComment(last) || text[offset - 1] == '\n') {
      return true;
    }
    boolean spacedLikeArgument =
        text[offset - 1] <= ' '
            && offset + 1 < text.length
            && text[offset + 1] > ' '
            && text[offset + 1] != '=';
    return switch (sink.kind(last)) {
      case SYMBOL -> ")]}.".indexOf(sink.symbol(last)) < 0;
      case KEYWORD -> !sink.is(last, "def") && !sink.is(last, "end") && !sink.is(last, "self");
      default -> spacedLikeArgument;
    };
  }

  /** Returns the end of a literal that its line closes, passing over interpolations, or -1. */
  private static int onLine(char[] text, int start, char closer) {
    int depth = 0;
    int limit = Math.min(text.length, start + LONGEST_ON_A_LINE);
    for (int at = start + 1; at < limit && text[at] != '\n'; at++) {
      char c = text[at];
      if (c == '\\') {
        at++;
      } else if (c == '{' && (depth > 0 || text[at - 1] == '#')) {
        depth++;
      } else if (c == '}' && depth > 0) {
        depth--;
      } else if (c == closer && depth == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private int percentLiteral(char[] text, int start) {
    int at = start + 1;
    at += at < text.length && "qQwWiIrsx".indexOf(text[at]) >= 0 ? 1 : 0;
    int kind = at < text.length ? "([{<|!/".indexOf(text[at]) : -1;
    if (kind < 0 || !longLiteralsClose) {
      return -1;
    }
    char opener = text[at];
    char closer = ")]}>|!/".charAt(kind);
    int depth = 1;
    for (at++; at < text.length; at++) {
      if (text[at] == '\\') {
        at++;
      } else if (text[at] == closer && --depth == 0) {
        return at + 1;
      } else if (text[at] == opener) {
        depth++;
      }
    }
    longLiteralsClose = false;
    return -1;
  }

  private int hereDocumentLabel(char[] text, int start) {
    int at = start + 2;
    boolean flagged = at < text.length && (text[at] == '~' || text[at] == '-');
    at += flagged ? 1 : 0;
    boolean quoted = at < text.length && "'\"`".indexOf(text[at]) >= 0;
    int from = quoted ? at + 1 : at;
    int to = from;
    while (to < text.length && (text[to] == '_' || Character.isLetterOrDigit(text[to]))) {
      to++;
    }
    if (to == from
        || !(flagged || Character.isUpperCase(text[from]))
        || (quoted && (to == text.length || text[to] != text[at]))) {
      return -1;
    }
    waitingLabels.add(new String(text, from, to - from));
    return quoted ? to + 1 : to;
  }

  /** Takes the here-documents that a line has announced, or the data after the program. */
  private int afterLine(int lineBreak, Sink sink) {
    String source = sink.source();
    if (source.startsWith("\n__END__\n", lineBreak)) {
      sink.add(Kind.TEXT, lineBreak + 1, source.length());
      return source.length();
    }
    int at = lineBreak;
    for (String label : waitingLabels) {
      int end = longLiteralsClose ? labelLineEnd(source, at, label) : -1;
      if (end < 0) {
        longLiteralsClose = false;
        break;
      }
      sink.add(Kind.STRING, at + 1, end);
      at = end;
    }
    waitingLabels.clear();
    return at;
  }

  private static int labelLineEnd(String source, int lineBreak, String label) {
    for (int start = lineBreak + 1; start < source.length(); ) {
      int found = source.indexOf('\n', start);
      int end = found < 0 ? source.length() : found;
      if (source.substring(start, end).strip().equals(label)) {
        return end;
      }
      start = end + 1;
    }
    return -1;
  }
}
