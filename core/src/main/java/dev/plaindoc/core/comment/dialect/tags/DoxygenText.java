package dev.plaindoc.core.comment.dialect.tags;

import dev.plaindoc.core.comment.dialect.body.ListMarkers;
import dev.plaindoc.core.comment.dialect.body.Nodes;
import dev.plaindoc.core.comment.dialect.body.Text;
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
  private final DoxygenWords words;

  private boolean inSection;
  private boolean sectionHasText;
  private boolean commands;

  DoxygenText(String comment) {
    text = comment.replace(TAG, ' ');
    out = new StringBuilder(text.length() + 32);
    words = new DoxygenWords(text, out);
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
    if (c == '#' && text.startsWith("-# ", at - 1) && startsLine(at - 1)) {
      out.setLength(out.length() - 1);
      return replace("1.", at + 1);
    }
    int next = c == '#' || c == ':' || c == '%' ? asText(words.sign(c, at)) : -1;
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
    int close = words.find(fence, content);
    boolean closed = close >= 0 && (fence.length() > 2 || close - content < 300);
    int end = closed ? close + fence.length() : content;
    out.append(text, at, end);
    sectionHasText = true;
    return end;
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
    int end = escapes ? at + 2 : at + 1;
    words.literal(end - 1, end);
    return asText(end);
  }

  /** Returns where to go on after a command that works within the text, or -1 for any other. */
  private int inline(String name, int end) {
    return switch (name) {
      case "a", "e", "em" -> asText(words.styledWord("i", end));
      case "b" -> asText(words.styledWord("b", end));
      case "c", "p", "include", "verbinclude", "snippet", "dontinclude" ->
          asText(words.styledWord("code", end));
      case "ref", "subpage" -> asText(words.reference(Text.skipBlanks(text, end)));
      case "link" -> replace("{@linkplain", end);
      case "endlink" -> replace("}", end);
      case "n" -> "\"'".indexOf(Text.charAt(text, end)) >= 0 ? -1 : replace("<br>", end);
      case "li", "arg" -> replace("-", end);
      case "code", "verbatim", "dot", "msc" -> codeBlock(name, end);
      case "f" -> formula(end);
      case "image" -> asText(words.image(end));
      case "anchor", "cond" -> Text.wordEnd(text, Text.skipBlanks(text, end));
      default -> SILENT_COMMANDS.contains(name) ? end : -1;
    };
  }

  /** Notes that the section has text, unless the offset says that nothing was read. */
  private int asText(int next) {
    sectionHasText |= next >= 0;
    return next;
  }

  private int replace(String replacement, int end) {
    out.append(replacement);
    return end;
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
    int close = words.find(closer, start);
    while (close >= 0 && "\\@".indexOf(text.charAt(close - 1)) < 0) {
      close = words.find(closer, close + 1);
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
    int close =
        kind < 0 ? -1 : words.find(text.charAt(sign - 2) + "f" + "$)]}".charAt(kind), sign + 1);
    if (close < 0) {
      return -1;
    }
    if (kind < 2) {
      int length = text.substring(sign + 1, close).stripTrailing().length();
      words.element("code", sign + 1, sign + 1 + length);
      return asText(close + 3);
    }
    block("", sign + 1, close);
    return close + 3;
  }
}
