package dev.plaindoc.core.comment.dialect.tags;

import dev.plaindoc.core.comment.dialect.body.ListMarkers;
import dev.plaindoc.core.comment.dialect.body.Nodes;
import dev.plaindoc.core.comment.dialect.body.References;
import dev.plaindoc.core.comment.dialect.body.Text;
import java.util.HashSet;
import java.util.Set;

/**
 * Rewrites Doxygen's commands into what the other readers know, line for line: inline commands into
 * HTML and inline tags, and each block command into {@link #TAG} and its name.
 */
final class DoxygenText {
  /** Starts a block tag. Doxygen's may stand anywhere on a line, so an at sign cannot do this. */
  static final char TAG = '\u0001';

  /** The tag of a code block; its language follows in braces. */
  static final String CODE = "code";

  private static final String BACK_TO_DESCRIPTION = TAG + "details ";

  private static final Set<String> BLOCK_COMMANDS =
      Set.of(
          """
          brief short details param tparam return returns result retval throw throws exception \
          see sa note warning attention remark remarks deprecated since author authors version \
          date copyright pre post invariant todo bug test par section subsection subsubsection \
          paragraph file class struct union enum namespace interface concept def fn var \
          typedef property page mainpage defgroup addtogroup weakgroup ingroup name internal \
          private protected public static overload relates related memberof copydoc copybrief \
          copydetails threadsafety"""
              .split(" "));

  /** These only steer Doxygen, and show nothing. */
  private static final Set<String> SILENT_COMMANDS =
      Set.of(
          """
          endcond callgraph callergraph endinternal nosubgrouping hideinitializer \
          showinitializer tableofcontents parblock endparblock htmlonly endhtmlonly"""
              .split(" "));

  private final String text;
  private final StringBuilder out;

  /** The closers that are known not to come, which keeps time linear. */
  private final Set<String> missing = new HashSet<>();

  private boolean inSection;
  private boolean sectionHasText;
  private boolean commands;

  DoxygenText(String comment) {
    text = comment.replace(TAG, ' ');
    out = new StringBuilder(text.length() + 32);
    for (int at = 0; at < text.length(); ) {
      int plain = plainEnd(at);
      if (plain > at) {
        out.append(text.substring(at, plain));
        sectionHasText |= Text.skipSpace(text, at) < plain;
      }
      at = plain < text.length() ? step(plain) : plain;
    }
  }

  /** Returns the next offset that {@link #step} may have something to do at. */
  private int plainEnd(int from) {
    for (int at = from; at < text.length(); at++) {
      switch (text.charAt(at)) {
        case '\\', '@', '`', '~', '{', '#', ':', '%', '\n' -> {
          return at;
        }
        default -> {}
      }
    }
    return text.length();
  }

  boolean hasCommands() {
    return commands;
  }

  String translated() {
    // A comment that starts with an at sign would be taken to start with a tag.
    return out.toString().stripLeading().startsWith("@")
        ? BACK_TO_DESCRIPTION + out
        : out.toString();
  }

  private int step(int at) {
    char c = text.charAt(at);
    if ((c == '\\' || c == '@') && (c == '\\' || !Text.isNamePart(Text.charAt(text, at - 1)))) {
      return command(at);
    }
    if (c == '`' || text.startsWith("~~~", at)) {
      return backticks(at, c);
    }
    if (c == '{' && Text.charAt(text, at + 1) == '@' && Text.isLetter(Text.charAt(text, at + 2))) {
      out.append("{@");
      commands = true;
      return at + 2;
    }
    int next = c == '#' || c == ':' || c == '%' ? sign(c, at) : -1;
    if (next >= 0) {
      return next;
    }
    out.append(c);
    sectionHasText |= c > ' ';
    if (c == '\n' && inSection && sectionHasText && Text.charAt(text, at + 1) == '\n') {
      out.append(BACK_TO_DESCRIPTION);
      inSection = false;
    }
    return c == '\n' && !inSection ? indentedCode(at + 1) : at + 1;
  }

  /** Returns where to go on after a sign that means something before a name, or -1. */
  private int sign(char c, int at) {
    if (c == '#' && text.startsWith("-# ", at - 1) && startsLine(at - 1)) {
      out.setLength(out.length() - 1);
      return replace("1.", at + 1);
    }
    char before = Text.charAt(text, at - 1);
    if (before > ' ' && (before != '(' || Text.charAt(text, at - 2) == ']')) {
      return -1;
    }
    if (c == '%') {
      return unlinked(at);
    }
    if (c == '#') {
      return looksLikeCode(at + 1) ? reference(at + 1) : -1;
    }
    return text.startsWith("::", at) && Text.isLetter(Text.charAt(text, at + 2))
        ? reference(at + 2)
        : -1;
  }

  /** A plain word in lower case is more likely a directive or a count: "#define", "#rows". */
  private boolean looksLikeCode(int start) {
    int end = start;
    while (Character.isLowerCase(Text.charAt(text, end))) {
      end++;
    }
    char next = Text.charAt(text, end);
    return Character.isUpperCase(next)
        || (end > start
            && (next == '_' || text.startsWith("()", end) || text.startsWith("::", end)));
  }

  /** Passes over the sign that keeps Doxygen from linking a word, but not over that of "%PATH%". */
  private int unlinked(int at) {
    boolean word =
        Text.charAt(text, at) == '%'
            && Character.isUpperCase(Text.charAt(text, at + 1))
            && Text.isLetter(Text.charAt(text, at + 2));
    return word && Text.charAt(text, Text.lettersEnd(text, at + 1)) != '%' ? at + 1 : -1;
  }

  /** Copies the lines of an indented code block, in which there are no commands. */
  private int indentedCode(int start) {
    if (!text.startsWith("    ", start)
        || start < 3
        || text.charAt(start - 2) != '\n'
        || text.charAt(start - 3) == '\n') {
      return start;
    }
    String above = text.substring(text.lastIndexOf('\n', start - 3) + 1, start - 2);
    String margin = " ".repeat(Text.indent(above) + 4);
    if (ListMarkers.end(above.trim()) > 0) {
      return start;
    }
    int end = start;
    while (end < text.length()
        && (text.charAt(end) == '\n'
            || (text.startsWith(margin, end)
                && "\\@".indexOf(Text.charAt(text, Text.skipBlanks(text, end))) < 0))) {
      end = Math.min(text.length(), Text.lineEnd(text, end) + 1);
    }
    out.append(text, start, end);
    return end;
  }

  private int backticks(int at, char c) {
    int content = Text.runEnd(text, at, c);
    String fence = text.substring(at, content);
    int close = find(fence, content);
    boolean closed = close >= 0 && (fence.length() > 2 || close - content < 300);
    int end = closed ? close + fence.length() : content;
    out.append(text, at, end);
    sectionHasText = true;
    return end;
  }

  private int find(String closer, int from) {
    int found = missing.contains(closer) ? -1 : text.indexOf(closer, from);
    if (found < 0) {
      missing.add(closer);
    }
    return found;
  }

  private int command(int at) {
    int end = Text.lettersEnd(text, at + 1);
    if (end == at + 1) {
      return escape(at);
    }
    String name = text.substring(at + 1, end);
    int next = Text.charAt(text, end) == '_' ? -1 : inline(name, end);
    if (next < 0 && (BLOCK_COMMANDS.contains(name) || (text.charAt(at) == '@' && startsLine(at)))) {
      out.append(TAG).append(name).append(Text.charAt(text, end) == '[' ? "" : " ");
      inSection = true;
      sectionHasText = false;
      next = end;
    }
    if (next < 0) {
      out.append(text, at, end);
      return end;
    }
    commands = true;
    return next;
  }

  private boolean startsLine(int offset) {
    int at = offset;
    while (Text.charAt(text, at - 1) == ' ') {
      at--;
    }
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  private int escape(int at) {
    char next = Text.charAt(text, at + 1);
    if (next == '{' || next == '}') {
      // These only bracket a group of members.
      commands = true;
      return at + 2;
    }
    boolean escapes = "\\@&$#<>%\".|".indexOf(next) >= 0;
    literal(escapes ? at + 1 : at, escapes ? at + 2 : at + 1);
    return escapes ? at + 2 : at + 1;
  }

  /** Returns where to go on after a command that works within the text, or -1 for any other. */
  private int inline(String name, int end) {
    return switch (name) {
      case "a", "e", "em" -> styledWord("i", end);
      case "b" -> styledWord("b", end);
      case "c", "p", "include", "verbinclude", "snippet", "dontinclude" -> styledWord("code", end);
      case "ref", "subpage" -> reference(Text.skipBlanks(text, end));
      case "link" -> replace("{@linkplain", end);
      case "endlink" -> replace("}", end);
      case "n" -> "\"'".indexOf(Text.charAt(text, end)) >= 0 ? -1 : replace("<br>", end);
      case "li", "arg" -> replace("-", end);
      case "code", "verbatim", "dot", "msc" -> codeBlock(name, end);
      case "f" -> formula(end);
      case "image" -> image(end);
      case "anchor", "cond" -> Text.wordEnd(text, Text.skipBlanks(text, end));
      default -> SILENT_COMMANDS.contains(name) ? end : -1;
    };
  }

  private int replace(String replacement, int end) {
    out.append(replacement);
    return end;
  }

  /** Returns the end of a word without the punctuation of the sentence around it. */
  private int operandEnd(int start) {
    int end = start;
    int depth = 0;
    for (int at = start; Text.charAt(text, at) > ' ' && text.charAt(at) != '\\'; at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth < 0 || text.startsWith("</", at)) {
        break;
      }
      end = ".,;:!?".indexOf(c) < 0 ? at + 1 : end;
    }
    return end;
  }

  private int styledWord(String element, int nameEnd) {
    int start = Text.skipBlanks(text, nameEnd);
    if (start == nameEnd && Text.charAt(text, start) != '\n') {
      return -1;
    }
    if (Text.charAt(text, start) == '\n') {
      out.append('\n');
      start = Text.skipBlanks(text, start + 1);
    }
    int end = operandEnd(start);
    element(element, Math.max(start, Math.min(end, unlinked(start))), end);
    return end;
  }

  private void element(String name, int from, int to) {
    out.append('<').append(name).append('>');
    literal(Text.skipBlanks(text, from), to);
    out.append("</").append(name).append('>');
  }

  /** Writes text so that neither Markdown nor HTML finds markup in it. */
  private void literal(int from, int to) {
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if ("\\`*_{}[]<>&|#@".indexOf(c) >= 0) {
        out.append("&#").append((int) c).append(';');
      } else {
        out.append(c);
      }
    }
    sectionHasText = true;
  }

  private int reference(int start) {
    int end = operandEnd(start);
    String name = text.substring(start, end);
    if (!References.isName(name)) {
      literal(
          start - (text.charAt(start - 1) == '#' ? 1 : text.charAt(start - 1) == ':' ? 2 : 0), end);
      return end;
    }
    int quote = Text.skipBlanks(text, end);
    int close = Text.charAt(text, quote) == '"' ? find("\"", quote + 1) : -1;
    out.append(close < 0 ? "{@link " : "{@linkplain ").append(name);
    if (close >= 0) {
      out.append(' ');
      literal(quote + 1, close);
    }
    out.append('}');
    sectionHasText = true;
    return close < 0 ? end : close + 1;
  }

  private int codeBlock(String name, int nameEnd) {
    String language = name.equals(CODE) ? Nodes.OWN_LANGUAGE : "";
    int start = nameEnd;
    if (text.startsWith("{.", start)) {
      int end = Text.lettersEnd(text, start + 2);
      language = text.substring(start + 2, end);
      start = Text.charAt(text, end) == '}' ? end + 1 : end;
    }
    String closer = "end" + name;
    int close = find(closer, start);
    while (close >= 0 && "\\@".indexOf(text.charAt(close - 1)) < 0) {
      close = find(closer, close + 1);
    }
    block(language, start, close < 0 ? text.length() : close - 1);
    return close < 0 ? text.length() : close + closer.length();
  }

  private void block(String language, int from, int to) {
    out.append(TAG).append(CODE).append('{').append(language).append('}');
    out.append(text, from, Math.max(from, to)).append(BACK_TO_DESCRIPTION);
    inSection = false;
  }

  /** Shows the source of a formula, in the line or as a block. */
  private int formula(int sign) {
    char open = Text.charAt(text, sign);
    int kind = "$([{".indexOf(open);
    int close = kind < 0 ? -1 : find(text.charAt(sign - 2) + "f" + "$)]}".charAt(kind), sign + 1);
    if (close < 0) {
      return -1;
    }
    if (kind < 2) {
      element(
          "code", sign + 1, sign + 1 + text.substring(sign + 1, close).stripTrailing().length());
    } else {
      block("", sign + 1, close);
    }
    return close + 3;
  }

  /** Reads {@code \image html file "caption"}; a picture for another format stays text. */
  private int image(int nameEnd) {
    int format = Text.skipBlanks(text, nameEnd);
    if (!text.startsWith("html ", format)) {
      return -1;
    }
    int file = Text.skipBlanks(text, format + "html".length());
    int fileEnd = Text.wordEnd(text, file);
    int quote = Text.skipBlanks(text, fileEnd);
    int close = Text.charAt(text, quote) == '"' ? find("\"", quote + 1) : -1;
    out.append("<img src=\"")
        .append(text.substring(file, fileEnd).replace("\"", ""))
        .append("\" alt=\"");
    literal(quote + 1, close);
    out.append("\"><span></span>");
    return close < 0 ? fileEnd : close + 1;
  }
}
