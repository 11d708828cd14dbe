package dev.plaindoc.languages.cpp.doxygen;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.api.comment.GroupingTags;
import dev.plaindoc.languages.prose.ListMarkers;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.tags.DoxygenMarks;
import dev.plaindoc.languages.prose.tags.DoxygenOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Rewrites Doxygen's commands into a form that the other readers understand, keeping the line
 * numbers: inline commands into HTML and inline tags, and each block command into {@link
 * DoxygenMarks#TAG} and its name.
 */
final class DoxygenTranslator {

  private static final Set<String> BLOCK_COMMANDS =
      Set.of(
          """
          brief short details param tparam return returns result retval throw throws exception \
          see sa note warning attention remark remarks deprecated since author authors version \
          date copyright pre post invariant todo bug test par section subsection subsubsection \
          paragraph file class struct union enum namespace interface concept def fn var \
          typedef property page mainpage defgroup addtogroup weakgroup ingroup name internal \
          private protected public static overload relates related memberof copydoc copybrief \
          copydetails threadsafety relatesalso relatedalso example xrefitem extends implements \
          subparagraph dir headerfile"""
              .split(" "));

  /** These only steer Doxygen, and show nothing. */
  private static final Set<String> SILENT_COMMANDS =
      Set.of(
          """
          callgraph callergraph endinternal nosubgrouping hideinitializer \
          showinitializer tableofcontents parblock endparblock htmlonly endhtmlonly \
          hidecallgraph hidecallergraph showrefby hiderefby showrefs hiderefs publicsection pure \
          protectedsection privatesection includegraph hideincludegraph secreflist endsecreflist"""
              .split(" "));

  private final String text;
  private final StringBuilder out;
  private final InlineCommands words;

  private final DoxygenConditions conditions;
  private final VerbatimCommands verbatim;
  private final Section section = new Section();
  private final List<String> subpages = new ArrayList<>(0);
  private boolean inTitle;
  private boolean commands;

  /** What the latest block command has started. A blank line ends it once it has text. */
  static final class Section {
    boolean isOpen;
    boolean hasText;

    /** Records that there is text, unless an offset is -1, and returns that offset. */
    int withText(int next) {
      hasText |= next >= 0;
      return next;
    }
  }

  DoxygenTranslator(String comment, int line, CommentContext context) {

    DoxygenAliases aliases = new DoxygenAliases(DoxygenOptions.of(context).aliases());
    text = aliases.expand(comment.replace(DoxygenMarks.TAG, ' ').replace("[TOC]", ""));
    if (aliases.isExhausted()) {
      context.warn(
          "limit", line, "an alias stays as typed: its text is too long, or nested too deep");
    }

    out = new StringBuilder(text.length() + 32);
    words = new InlineCommands(text, out);
    verbatim = new VerbatimCommands(new NumberedText(text, line), out, words, section, context);
    conditions = new DoxygenConditions(text, DoxygenOptions.of(context).enabledSections());
    for (int at = 0; at < text.length(); ) {
      int plain = plainEnd(at);
      if (plain > at && !conditions.isHiding()) {
        out.append(text.substring(at, plain));
        section.hasText |= TextScans.skipSpace(text, at) < plain;
      }
      at = plain == text.length() ? plain : conditions.isHiding() ? stepHidden(plain) : step(plain);
    }
    subpages.forEach(id -> out.append(DoxygenMarks.TAG).append("subpage ").append(id).append(' '));
    conditions
        .ranges()
        .forEach(shown -> mark(shown ? GroupingTags.Mark.KEEP : GroupingTags.Mark.HIDE));
  }

  /** Returns the end of a command's name, which may hold digits and underscores. */
  static int nameEnd(String text, int start) {
    int end = TextScans.lettersEnd(text, start);
    while (end > start
        && (TextScans.isLetter(TextScans.charAt(text, end))
            || TextScans.charAt(text, end) == '_'
            || Character.isDigit(TextScans.charAt(text, end)))) {
      end++;
    }
    return end;
  }

  private int stepHidden(int at) {
    char c = text.charAt(at);
    String name = c == '\\' || c == '@' ? text.substring(at + 1, nameEnd(text, at + 1)) : "";
    out.append(c == '\n' ? "\n" : "");
    return DoxygenConditions.isCommand(name)
        ? conditions.apply(name, at + 1 + name.length())
        : at + 1;
  }

  private void mark(GroupingTags.Mark mark) {
    out.append(DoxygenMarks.TAG).append(DoxygenMarks.MARK).append(' ').append(mark).append(' ');
    section.isOpen = false;
    commands = true;
  }

  /** Returns the next offset that {@link #step} may have something to do at. */
  private int plainEnd(int from) {
    for (int at = from; at < text.length(); at++) {
      switch (text.charAt(at)) {
        case '\\', '@', '`', '~', '{', '#', ':', '%', '\n', DoxygenAliases.BREAK -> {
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
        ? DoxygenMarks.BACK_TO_DESCRIPTION + out
        : out.toString();
  }

  private int step(int at) {
    char c = text.charAt(at);
    if ((c == '\\' || c == '@')
        && (c == '\\' || !TextScans.isNamePart(TextScans.charAt(text, at - 1)))) {
      return command(at);
    }
    if (c == DoxygenAliases.BREAK) {
      return lineBreak(" ", at + 1);
    }
    inTitle &= c != '\n';
    if (text.startsWith("{#", at) && TextScans.charAt(text, words.labelEnd(at + 2)) == '}') {
      return words.label(at + 2) + 1;
    }
    if (c == '`' || text.startsWith("~~~", at)) {
      return backticks(at, c);
    }
    if (c == '{'
        && TextScans.charAt(text, at + 1) == '@'
        && TextScans.isLetter(TextScans.charAt(text, at + 2))) {
      out.append("{@");
      commands = true;
      return at + 2;
    }
    if (c == '#' && text.startsWith("-# ", at - 1) && startsLine(at - 1)) {
      out.setLength(out.length() - 1);
      return replace("1.", at + 1);
    }
    int next = c == '#' || c == ':' || c == '%' ? section.withText(words.sign(c, at)) : -1;
    if (next >= 0) {
      return next;
    }
    out.append(c);
    section.hasText |= c > ' ';
    if (c == '\n' && section.isOpen && section.hasText && TextScans.charAt(text, at + 1) == '\n') {
      out.append(DoxygenMarks.BACK_TO_DESCRIPTION);
      section.isOpen = false;
    }
    return c == '\n' && !section.isOpen ? indentedCode(at + 1) : at + 1;
  }

  /** A title ends at a line break, also at one that an alias or a command gives. */
  private int lineBreak(String elsewhere, int next) {
    out.append(inTitle ? DoxygenMarks.BACK_TO_DESCRIPTION : elsewhere);
    inTitle = false;
    return next;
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
    String margin = " ".repeat(TextScans.indent(above) + 4);
    if (ListMarkers.end(above.trim()) > 0) {
      return start;
    }
    int end = start;
    while (end < text.length()
        && (text.charAt(end) == '\n'
            || (text.startsWith(margin, end)
                && "\\@".indexOf(TextScans.charAt(text, TextScans.skipBlanks(text, end))) < 0))) {
      end = Math.min(text.length(), TextScans.lineEnd(text, end) + 1);
    }
    out.append(text, start, end);
    return end;
  }

  private int backticks(int at, char c) {
    int content = TextScans.runEnd(text, at, c);
    String fence = text.substring(at, content);
    int close = words.find(fence, content);
    boolean closed = close >= 0 && (fence.length() > 2 || close - content < 300);
    int end = closed ? close + fence.length() : content;
    out.append(text, at, end);
    section.hasText = true;
    return end;
  }

  private int command(int at) {
    int end =
        text.startsWith("f", at + 1) && !TextScans.isLetter(TextScans.charAt(text, at + 2))
            ? at + 2
            : nameEnd(text, at + 1);
    if (end == at + 1) {
      return escape(at);
    }
    String name = text.substring(at + 1, end);
    int next = DoxygenConditions.isCommand(name) ? condition(name, end) : inline(name, end);
    if (next < 0 && (BLOCK_COMMANDS.contains(name) || (text.charAt(at) == '@' && startsLine(at)))) {
      out.append(DoxygenMarks.TAG)
          .append(name)
          .append(TextScans.charAt(text, end) == '[' ? "" : " ");
      section.isOpen = true;
      section.hasText = false;
      inTitle = name.equals("par");
      next = end;
    }
    if (next < 0) {
      out.append(text, at, end);
      return end;
    }
    commands = true;
    return next;
  }

  private int condition(String name, int nameEnd) {
    if (conditions.endsEarlierRange(name)) {
      mark(GroupingTags.Mark.END);
    }
    return conditions.apply(name, nameEnd);
  }

  private boolean startsLine(int offset) {
    int at = offset;
    while (TextScans.charAt(text, at - 1) == ' ') {
      at--;
    }
    return at == 0 || text.charAt(at - 1) == '\n';
  }

  private int escape(int at) {
    char next = TextScans.charAt(text, at + 1);
    if (next == '{' || next == '}') {
      mark(next == '{' ? GroupingTags.Mark.OPEN : GroupingTags.Mark.CLOSE);
      return at + 2;
    }
    if (text.startsWith("::", at + 1) || next == '~') {
      return next == '~'
          ? TextScans.lettersEnd(text, at + 2)
          : section.withText(replace("&#58;&#58;", at + 3));
    }
    boolean escapes = "\\@&$#<>%\".|=-".indexOf(next) >= 0;
    int end = escapes ? at + 2 : at + 1;
    words.literal(end - 1, end);
    return section.withText(end);
  }

  /** Returns where to go on after a command that works within the text, or -1 for any other. */
  private int inline(String name, int end) {
    return switch (name) {
      case "a", "e", "em" -> section.withText(words.styledWord("i", end));
      case "b" -> section.withText(words.styledWord("b", end));
      case "c", "p" -> section.withText(words.styledWord("code", end));
      case "include", "includelineno", "verbinclude", "snippet", "snippetlineno", "dontinclude" ->
          verbatim.include(name, end);
      case "line", "skip", "skipline", "until" -> verbatim.stepThroughExample(name, end);
      case "ref", "refitem" -> section.withText(words.referenceAfter(end));
      case "subpage" -> {
        int start = TextScans.skipBlanks(text, end);
        subpages.add(text.substring(start, words.labelEnd(start)));
        yield section.withText(words.reference(start));
      }
      case "latexonly", "manonly", "rtfonly", "xmlonly", "docbookonly" ->
          verbatim.skipUpTo("end" + name, end);
      case "noop", "addindex" -> TextScans.lineEnd(text, end);
      case "link" -> replace("{@linkplain", end);
      case "endlink" -> replace("}", end);
      case "n" -> "\"'".indexOf(TextScans.charAt(text, end)) >= 0 ? -1 : lineBreak("<br>", end);
      case "li", "arg" -> replace("-", end);
      case "code", "verbatim", "dot", "msc" -> verbatim.codeBlock(name, end);
      case "f" -> verbatim.formula(end);
      case "image" -> section.withText(words.image(end));
      case "anchor" -> words.label(TextScans.skipBlanks(text, end));
      default -> SILENT_COMMANDS.contains(name) ? end : -1;
    };
  }

  private int replace(String replacement, int end) {
    out.append(replacement);
    return end;
  }
}
