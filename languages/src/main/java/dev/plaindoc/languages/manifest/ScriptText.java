package dev.plaindoc.languages.manifest;

import dev.plaindoc.api.importer.ManifestException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;

/** The text of a {@link Script} with its comments blanked, and with its brackets paired. */
final class ScriptText {
  private final String source;
  private final ScriptSyntax syntax;
  private final String text;
  private final String code;
  private final NavigableMap<Integer, Integer> closings = new TreeMap<>();
  private int faultAt = -1;
  private String fault = "";

  ScriptText(String file, String source, ScriptSyntax syntax) {
    this.source = source;
    this.syntax = syntax;
    char[] plain = source.toCharArray();
    char[] masked = source.toCharArray();
    Matcher comment = syntax.comment().matcher(source).useAnchoringBounds(false);
    for (int at = 0; at < plain.length; ) {
      char c = plain[at];
      int end = at + 1;
      if ("/#=[".indexOf(c) >= 0 && comment.region(at, plain.length).lookingAt()) {
        for (end = at; end < comment.end(); end++) {
          plain[end] = plain[end] == '\n' ? '\n' : ' ';
          masked[end] = plain[end];
        }
      } else if (syntax.isQuote(c)) {
        end = endOfString(at);
        Arrays.fill(masked, at, end, '_');
        masked[at] = '"';
        masked[end - 1] = '"';
      } else if (c == '\\' && syntax == ScriptSyntax.CMAKE && end < plain.length) {
        masked[end++] = '_';
      }
      at = end;
    }
    text = new String(plain);
    code = new String(masked);
    pairBrackets();
    if (faultAt >= 0 && !syntax.mayMisread(code)) {
      throw new ManifestException(file, lineAt(source, faultAt), fault);
    }
  }

  private int endOfString(int start) {
    String quote = source.substring(start, start + 1);
    boolean triple = syntax != ScriptSyntax.CMAKE && source.startsWith(quote.repeat(3), start);
    String closer = triple ? quote.repeat(3) : quote;
    boolean multiline = triple || syntax == ScriptSyntax.CMAKE || syntax == ScriptSyntax.RUBY;
    String opener = quote.equals("'") || triple ? "" : syntax.interpolation();
    int depth = 0;
    for (int at = start + closer.length(); at < source.length(); at++) {
      char c = source.charAt(at);
      if (depth > 0) {
        depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
      } else if (!opener.isEmpty() && source.startsWith(opener, at)) {
        depth = 1;
        at++;
      } else if (c == '\\' && !(triple && syntax == ScriptSyntax.GRADLE)) {
        at++;
      } else if (source.startsWith(closer, at)
          && !(triple && syntax == ScriptSyntax.GRADLE && source.startsWith(quote, at + 3))) {
        return at + closer.length();
      } else if (c == '\n' && !multiline) {
        break;
      }
    }
    note(start, "a string is not closed");
    return start + 1;
  }

  private void pairBrackets() {
    String openers = syntax == ScriptSyntax.CMAKE ? "(" : "([{";
    String closers = syntax == ScriptSyntax.CMAKE ? ")" : ")]}";
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      if (openers.indexOf(c) >= 0) {
        open.push(at);
      } else if (closers.indexOf(c) >= 0 && open.isEmpty()) {
        note(at, "this " + c + " closes nothing");
      } else if (closers.indexOf(c) >= 0) {
        int opening = open.pop();
        closings.put(opening, at);
        if (openers.indexOf(code.charAt(opening)) != closers.indexOf(c)) {
          note(opening, "this " + code.charAt(opening) + " is not closed");
        }
      }
    }
    for (int opening : open) {
      closings.put(opening, code.length());
      note(opening, "this " + code.charAt(opening) + " is not closed");
    }
  }

  private void note(int at, String reason) {
    if (faultAt < 0) {
      faultAt = at;
      fault = reason;
    }
  }

  static int lineAt(String text, int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  String text() {
    return text;
  }

  /** Returns the text in which each string is underscores between double quotes. */
  String code() {
    return code;
  }

  /** Returns where the bracket at an offset is closed, or that offset if there is none. */
  int closing(int offset) {
    return closings.getOrDefault(offset, offset);
  }

  /** Returns the offset of the nearest bracket around an offset, or -1. */
  int enclosing(int offset) {
    return closings.headMap(offset, false).descendingMap().entrySet().stream()
        .filter(pair -> pair.getValue() >= offset)
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(-1);
  }
}
