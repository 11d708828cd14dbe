package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.grammars.CodeTokens;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds the comments by which RDoc is told to leave something out. */
final class RDocDirectives {
  /** The head of a definition is searched no further than this for its comment, in tokens. */
  private static final int LONGEST_LINE = 200;

  private final CodeTokens code;
  private final Tokens tokens;

  /** By offset: whether documentation stops there, or starts again. */
  private final NavigableMap<Integer, Boolean> switches = new TreeMap<>();

  private final boolean hasDirectives;

  RDocDirectives(CodeTokens code) {
    this.code = code;
    this.tokens = code.tokens();
    this.hasDirectives = tokens.source().contains("doc:");
    for (int token = 0; hasDirectives && token < tokens.count(); token++) {
      String text = tokens.isComment(token) ? tokens.text(token).substring(1).strip() : "";
      if (text.equals(":stopdoc:") || text.equals(":enddoc:") || text.equals(":startdoc:")) {
        switches.put(tokens.start(token), !text.equals(":startdoc:"));
      }
    }
  }

  /** Returns whether a position follows {@code :stopdoc:}, which lasts to the end of its body. */
  boolean isStopped(int at) {
    Map.Entry<Integer, Boolean> latest = switches.floorEntry(code.start(at));
    return latest != null && latest.getValue();
  }

  /** Ends what a {@code :stopdoc:} inside a body began. */
  void leaveBody(int from, int to) {
    if (!isStopped(from) && isStopped(to)) {
      switches.put(code.start(to), false);
    }
  }

  /** Returns the comment at the end of a position's line if it may hold a directive, else "". */
  String onLineOf(int at) {
    int first = code.token(at);
    int limit = hasDirectives ? Math.min(tokens.count(), first + LONGEST_LINE) : first;
    for (int token = first; token < limit && tokens.line(token) == tokens.line(first); token++) {
      if (tokens.isComment(token)) {
        return tokens.text(token);
      }
    }
    return "";
  }
}
