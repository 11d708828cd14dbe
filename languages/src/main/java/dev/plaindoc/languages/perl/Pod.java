package dev.plaindoc.languages.perl;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.Tokens;

/** Finds blocks of POD, each of which is a comment from its first command to its {@code =cut}. */
final class Pod {
  private Pod() {}

  /** Returns whether a command stands at the start of a line. */
  static boolean startsAt(String source, int lineStart) {
    return lineStart + 1 < source.length()
        && source.charAt(lineStart) == '='
        && Character.isLetter(source.charAt(lineStart + 1));
  }

  /** Returns the start of the next command, or the end of the text. */
  static int next(String source, int from) {
    int at = source.indexOf("\n=", from);
    while (at >= 0 && !startsAt(source, at + 1)) {
      at = source.indexOf("\n=", at + 1);
    }
    return at < 0 ? source.length() : at + 1;
  }

  /** Adds the block that starts here, and returns its end. */
  static int read(int start, TokenHook.Sink sink) {
    String source = sink.source();
    int cut = source.startsWith("=cut", start) ? start : source.indexOf("\n=cut", start);
    int lineEnd = cut < 0 ? -1 : source.indexOf('\n', cut + 1);
    int end = lineEnd < 0 ? source.length() : lineEnd;
    sink.add(Tokens.Kind.BLOCK_COMMENT, start, end);
    return end;
  }
}
