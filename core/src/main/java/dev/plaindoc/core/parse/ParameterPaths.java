package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.comment.CommentSpan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Names the members of a type that is written out in a parameter list: {@code f(a: {b: T})}. */
final class ParameterPaths {
  /** The most tokens between a function's name and a member, which keeps the time linear. */
  private static final int FURTHEST = 2_000;

  private ParameterPaths() {}

  /**
   * Returns the member after a comment, as {@code a.b}, or an empty string if it is no such member.
   *
   * @param nameStart the offset of the function's name
   */
  static String after(CommentSpan span, Tokens tokens, int nameStart, Set<String> parameters) {
    int member = span.next();
    while (isWord(tokens, member) && isWord(tokens, member + 1)) {
      member++;
    }
    if (!isWord(tokens, member)) {
      return "";
    }
    Deque<String> path = new ArrayDeque<>();
    path.add(tokens.text(member));
    int closed = 0;
    boolean seeksName = false;
    boolean destructured = false;
    char outermost = 0;
    for (int at = span.first() - 1; at > 0 && tokens.start(at) > nameStart; at--) {
      char symbol = tokens.symbol(at);
      if (span.first() - at > FURTHEST || (symbol == ')' && closed == 0 && outermost == '(')) {
        return "";
      } else if (")]}".indexOf(symbol) >= 0) {
        closed++;
      } else if ("([{".indexOf(symbol) >= 0 && closed > 0) {
        closed--;
      } else if ("([{".indexOf(symbol) >= 0) {
        outermost = symbol;
        seeksName |= symbol == '{';
      } else if (symbol == ':' && seeksName && closed == 0) {
        int name = tokens.symbol(at - 1) == '?' ? at - 2 : at - 1;
        destructured = tokens.symbol(name) == '}';
        seeksName = false;
        if (isWord(tokens, name)) {
          path.addFirst(tokens.text(name));
        }
      }
    }
    boolean ofParameter = destructured || (path.size() > 1 && parameters.contains(path.getFirst()));
    return outermost == '(' && ofParameter ? String.join(".", path) : "";
  }

  private static boolean isWord(Tokens tokens, int token) {
    return token < tokens.count()
        && Character.isJavaIdentifierStart(tokens.source().charAt(tokens.start(token)));
  }
}
