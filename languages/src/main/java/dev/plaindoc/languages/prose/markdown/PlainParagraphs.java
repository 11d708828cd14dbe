package dev.plaindoc.languages.prose.markdown;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.languages.prose.BodyBuilder;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.OpenNode;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.html.HtmlReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads Markdown that is only paragraphs of words, code spans, simple links and inline tags, which
 * most comments are. The result is what the parser would give, but the parser is set up anew for
 * the few words after each tag, which takes a tenth of the executable's time on a C header.
 * Anything that could be other syntax is left to the parser.
 */
final class PlainParagraphs {
  private static final int NOT_PLAIN = -1;
  private static final int CODE_INDENT = 4;

  private final String text;

  private final BodyBuilder body = new BodyBuilder();
  private int line;

  private PlainParagraphs(String text, int firstLine) {
    this.text = text;
    this.line = firstLine;
  }

  /** Returns the blocks of a text, or null if it needs the parser. */
  static @Nullable List<Markup> read(String text, int firstLine) {
    return text.indexOf('\0') >= 0 ? null : new PlainParagraphs(text, firstLine).blocks();
  }

  private @Nullable List<Markup> blocks() {
    boolean inParagraph = false;
    for (int start = 0; start < text.length(); line++) {
      int end = TextScans.lineEnd(text, start);
      int first = TextScans.skipBlanks(text, start);
      if (first == end) {
        body.endText();
      } else if ((!inParagraph && first - start >= CODE_INDENT)
          || !startsWords(first)
          || text.startsWith("  ", end - 2)) {
        return null;
      } else {
        body.text(inParagraph ? " " : "");
        if (!readLine(first, end)) {
          return null;
        }
      }
      inParagraph = first < end;
      start = end + 1;
    }
    return body.finish();
  }

  /** Returns whether a line cannot start a list, a heading or any other block. */
  private boolean startsWords(int first) {
    char c = text.charAt(first);
    int afterDigits = first;
    while (Character.isDigit(TextScans.charAt(text, afterDigits))) {
      afterDigits++;
    }
    return Character.isLetter(c)
        || "`{[\"'@".indexOf(c) >= 0
        || (afterDigits > first && ".)".indexOf(TextScans.charAt(text, afterDigits)) < 0)
        || (c == '(' && !text.startsWith("(snippet ", first));
  }

  private boolean readLine(int start, int end) {
    int words = start;
    for (int at = start; at < end; ) {
      char c = text.charAt(at);
      if (c == '`' || c == '{' || c == '[') {
        addWords(words, at);
        at = c == '`' ? codeSpan(at, end) : c == '{' ? inlineTag(at, end) : link(at, end);
        words = at;
      } else {
        at = TextScans.isLetter(c) || c == ' ' || isLiteral(c, at) ? at + 1 : NOT_PLAIN;
      }
      if (at == NOT_PLAIN) {
        return false;
      }
    }
    addWords(words, end);
    return true;
  }

  private boolean isLiteral(char c, int at) {
    return switch (c) {
      case '_' ->
          Character.isLetterOrDigit(TextScans.charAt(text, at - 1))
              && Character.isLetterOrDigit(TextScans.charAt(text, at + 1));
      case '*', '<', '&' ->
          TextScans.charAt(text, at - 1) == ' ' && TextScans.charAt(text, at + 1) == ' ';
      case '`', '{', '[', '\\', '|', '$', '~' -> false;
      default -> c > ' ';
    };
  }

  private void addWords(int start, int end) {
    body.at(line);
    body.text(text, start, end);
  }

  /** Reads code in single backticks with no space at its ends, and returns the offset after. */
  private int codeSpan(int open, int end) {
    int close = text.indexOf('`', open + 1);
    if (close < 0
        || close >= end
        || close == open + 1
        || text.startsWith("``", close)
        || text.charAt(open + 1) == ' ') {
      return NOT_PLAIN;
    }
    body.add(MarkupNodes.of(Markup.Kind.CODE, text.substring(open + 1, close)));
    return close + 1;
  }

  private int inlineTag(int open, int end) {
    int close = text.startsWith("{@", open) ? TextScans.closing(text, open + 2, '{', '}') : end;
    if (close >= end) {
      return NOT_PLAIN;
    }
    new HtmlReader(new NumberedText(text.substring(open, close + 1), line), body).readAll();
    return close + 1;
  }

  /** Reads {@code [words](address)}, and returns the offset after it. */
  private int link(int open, int end) {
    int middle = open + 1;
    for (char c; middle < end && (c = text.charAt(middle)) != ']'; middle++) {
      if (c == '^' || (c != ' ' && !isLiteral(c, middle))) {
        return NOT_PLAIN;
      }
    }
    int close = middle + 2;
    while (close < end && isInAddress(text.charAt(close))) {
      close++;
    }
    if (TextScans.charAt(text, open - 1) == '!'
        || !text.startsWith("](", middle)
        || close >= end
        || text.charAt(close) != ')') {
      return NOT_PLAIN;
    }
    OpenNode link = MarkdownReader.openLink(text.substring(middle + 2, close), "", true, body);
    addWords(open + 1, middle);
    body.close(link);
    return close + 1;
  }

  private static boolean isInAddress(char c) {
    return Character.isLetterOrDigit(c) || ":/._-#?=%+".indexOf(c) >= 0;
  }
}
