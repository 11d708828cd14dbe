package dev.plaindoc.languages.perl;

import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.prose.TextScans;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the POD of one file. A block runs from its first command to its {@code =cut}; the part
 * under a heading or an item that names one of the file's subs becomes a comment of its own.
 */
final class Pod {
  private static final int ITEM_LEVEL = 10;

  private @Nullable Set<String> subs;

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
  int read(int start, TokenHook.Sink sink) {
    String source = sink.source();
    int part = start;
    int subLevel = 0;
    int lists = 0;
    int previous = -1;
    int at = start;
    for (; at < source.length() && !source.startsWith("=cut", at); at = next(source, at)) {
      lists += source.startsWith("=over", at) ? 1 : 0;
      boolean back = source.startsWith("=back", at);
      int level =
          back || source.startsWith("=item", at) ? ITEM_LEVEL + lists : headingLevel(source, at);
      lists -= back && lists > 0 ? 1 : 0;
      // Several ways to call a sub may stand above one text.
      boolean synonym =
          !back
              && previous >= 0
              && level == subLevel
              && source.substring(TextScans.lineEnd(source, previous), at).isBlank();
      boolean ends = level > 0 && level <= subLevel && !synonym;
      boolean starts = level > 0 && !back && (subLevel == 0 || ends) && namesSub(source, at);
      if ((starts || (ends && !back)) && at > part) {
        sink.add(Tokens.Kind.BLOCK_COMMENT, part, at - 1);
        part = at;
      }
      subLevel = starts ? level : ends && !back ? 0 : subLevel;
      previous = subLevel > 0 && level == subLevel && !back ? at : -1;
    }
    int end = TextScans.lineEnd(source, at);
    sink.add(Tokens.Kind.BLOCK_COMMENT, part, end);
    return end;
  }

  private static int headingLevel(String source, int command) {
    int digit = command + "=head".length();
    return source.startsWith("=head", command) && digit < source.length()
        ? Math.max(0, Character.digit(source.charAt(digit), 10))
        : 0;
  }

  /** Looks at the word before the arguments, after the last arrow, or else at the only word. */
  private boolean namesSub(String source, int command) {
    String line = source.substring(command, TextScans.lineEnd(source, command));
    String title = line.substring(line.indexOf(' ') + 1);
    int bracket = title.indexOf('(');
    String head = (bracket < 0 ? title : title.substring(0, bracket)).replace("E<gt>", ">");
    int at = Math.max(head.lastIndexOf("->"), head.lastIndexOf("= ")) + 1;
    while (at < head.length()
        && (!Quotes.isInWord(head.charAt(at)) || head.startsWith("<", at + 1))) {
      at++;
    }
    if (subs == null) {
      subs = findSubs(source);
    }
    return subs.contains(wordAt(head, at));
  }

  private static Set<String> findSubs(String source) {
    Set<String> names = new HashSet<>();
    for (int at = source.indexOf("sub "); at >= 0; at = source.indexOf("sub ", at + 1)) {
      names.add(wordAt(source, at + "sub ".length()));
    }
    names.remove("");
    return names;
  }

  private static String wordAt(String text, int start) {
    int end = start;
    while (end < text.length() && Quotes.isInWord(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }
}
