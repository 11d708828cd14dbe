package dev.plaindoc.languages.cpp.doxygen;

import dev.plaindoc.languages.prose.References;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.markdown.MarkdownReader;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Translates Doxygen's inline styling and linking commands into HTML and inline tags. Each method
 * that reads returns the offset to continue from, or -1 if it does not apply.
 */
final class InlineCommands {
  private static final int LONGEST_REFERENCE = 200;
  private static final Pattern PARAMETERS = Pattern.compile("[\\w\\s,:<>*&\\[\\].()]*");

  private final String text;
  private final StringBuilder out;

  /** The closing delimiters that are known not to occur further on, which keeps the time linear. */
  private final Set<String> missing = new HashSet<>();

  InlineCommands(String text, StringBuilder out) {
    this.text = text;
    this.out = out;
  }

  /** Reads a {@code #}, {@code ::} or {@code %} before a name. */
  int sign(char c, int at) {
    char before = TextScans.charAt(text, at - 1);
    if (before > ' ' && (before != '(' || TextScans.charAt(text, at - 2) == ']')) {
      return -1;
    }
    if (c == '%') {
      int start = unlinked(at);
      if (start > 0) {
        out.append("{@unlinked ")
            .append(text, start, DoxygenTranslator.nameEnd(text, start))
            .append('}');
      }
      return start < 0 ? -1 : DoxygenTranslator.nameEnd(text, start);
    }
    if (c == '#') {
      return looksLikeCode(at + 1) ? reference(at + 1) : -1;
    }
    return text.startsWith("::", at) && TextScans.isLetter(TextScans.charAt(text, at + 2))
        ? reference(at + 2)
        : -1;
  }

  /** A plain word in lower case is more likely a directive or a count: "#define", "#rows". */
  private boolean looksLikeCode(int start) {
    int end = start;
    while (Character.isLowerCase(TextScans.charAt(text, end))) {
      end++;
    }
    char next = TextScans.charAt(text, end);
    return Character.isUpperCase(next)
        || (end > start
            && (next == '_' || text.startsWith("()", end) || text.startsWith("::", end)));
  }

  /** Skips the percent sign that keeps Doxygen from linking a word, but not that of "%PATH%". */
  private int unlinked(int at) {
    boolean word =
        TextScans.charAt(text, at) == '%'
            && Character.isUpperCase(TextScans.charAt(text, at + 1))
            && TextScans.isLetter(TextScans.charAt(text, at + 2));
    return word && TextScans.charAt(text, TextScans.lettersEnd(text, at + 1)) != '%' ? at + 1 : -1;
  }

  /** Returns the end of a word without the punctuation of the sentence around it. */
  private int operandEnd(int start) {
    int end = start;
    int depth = 0;
    for (int at = start; TextScans.charAt(text, at) > ' ' && text.charAt(at) != '\\'; at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth < 0 || text.startsWith("</", at)) {
        break;
      }
      end = ".,;:!?".indexOf(c) < 0 ? at + 1 : end;
    }
    return end;
  }

  int styledWord(String element, int nameEnd) {
    int start = TextScans.skipBlanks(text, nameEnd);
    if (start == nameEnd && TextScans.charAt(text, start) != '\n') {
      return -1;
    }
    if (TextScans.charAt(text, start) == '\n') {
      out.append('\n');
      start = TextScans.skipBlanks(text, start + 1);
    }
    int end = operandEnd(start);
    element(element, Math.max(start, Math.min(end, unlinked(start))), end);
    return end;
  }

  void element(String name, int from, int to) {
    out.append('<').append(name).append('>');
    literal(TextScans.skipBlanks(text, from), to);
    out.append("</").append(name).append('>');
  }

  /** Writes text so that neither Markdown nor HTML finds markup in it. */
  void literal(int from, int to) {
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if ("\\`*_{}[]<>&|#@".indexOf(c) >= 0) {
        out.append("&#").append((int) c).append(';');
      } else {
        out.append(c);
      }
    }
  }

  /** Returns the end of the name of an anchor, a section or a page. */
  int labelEnd(int start) {
    int end = start;
    while (TextScans.isNamePart(TextScans.charAt(text, end))
        || TextScans.charAt(text, end) == '-') {
      end++;
    }
    return end;
  }

  int label(int start) {
    out.append("{@anchor ").append(text, start, labelEnd(start)).append('}');
    return labelEnd(start);
  }

  /** Spaces end a reference, but not among its parameters. */
  private int referenceEnd(int start) {
    int end = operandEnd(start);
    int open = text.substring(start, end).indexOf('(');
    String rest =
        open < 0
            ? ""
            : text.substring(start + open + 1, Math.min(text.length(), start + LONGEST_REFERENCE));
    int close = TextScans.closing(rest, 0, '(', ')');
    if (close < rest.length() && PARAMETERS.matcher(rest.substring(0, close)).matches()) {
      return start + open + close + 2;
    }
    int quote = text.substring(start, end).replace('\'', '"').indexOf('"');
    return open >= 0 ? start + open : quote >= 0 ? start + quote : end;
  }

  /** Returns whether the address of a link in Markdown comes next. */
  private boolean isAtAddress() {
    String end = out.substring(Math.max(0, out.length() - 3));
    return end.endsWith("](") || end.equals("]: ");
  }

  /** Reads the operand of a command, which may stand on the next line. */
  int referenceAfter(int nameEnd) {
    int start = TextScans.skipSpace(text, nameEnd);

    out.append(!isAtAddress() && text.substring(nameEnd, start).contains("\n") ? "\n" : "");
    return reference(start);
  }

  int reference(int start) {
    int end = referenceEnd(start);
    String name = text.substring(start, end);
    if (isAtAddress()) {
      out.append(MarkdownReader.REFERENCE_SCHEME).append(name.replace(" ", ""));
      return end;
    }
    if (!References.isName(name.replace('-', '_'))) {
      literal(
          start - (text.charAt(start - 1) == '#' ? 1 : text.charAt(start - 1) == ':' ? 2 : 0), end);
      return end;
    }
    int quote = TextScans.skipBlanks(text, end);
    int close = TextScans.charAt(text, quote) == '"' ? find("\"", quote + 1) : -1;
    out.append(close < 0 ? "{@link " : "{@linkplain ").append(name);
    if (close >= 0) {
      out.append(' ');
      literal(quote + 1, close);
    }
    out.append('}');
    return close < 0 ? end : close + 1;
  }

  /** Reads {@code \image html file "caption"}; a picture for another format stays text. */
  int image(int nameEnd) {
    int format = TextScans.skipBlanks(text, nameEnd);
    if (!text.startsWith("html ", format)) {
      return -1;
    }
    int file = TextScans.skipBlanks(text, format + "html".length());
    int fileEnd = TextScans.wordEnd(text, file);
    int quote = TextScans.skipBlanks(text, fileEnd);
    int close = TextScans.charAt(text, quote) == '"' ? find("\"", quote + 1) : -1;
    out.append("<span></span><p><img src=\"")
        .append(text.substring(file, fileEnd).replace("\"", ""))
        .append("\" alt=\"");
    literal(quote + 1, close);
    out.append("\"><p>");
    return close < 0 ? fileEnd : close + 1;
  }

  int find(String closer, int from) {
    int found = missing.contains(closer) ? -1 : text.indexOf(closer, from);
    if (found < 0) {
      missing.add(closer);
    }
    return found;
  }
}
