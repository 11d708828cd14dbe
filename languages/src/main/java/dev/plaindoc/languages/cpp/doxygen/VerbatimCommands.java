package dev.plaindoc.languages.cpp.doxygen;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.languages.prose.CodeBlocks;
import dev.plaindoc.languages.prose.NumberedText;
import dev.plaindoc.languages.prose.TextScans;
import dev.plaindoc.languages.prose.tags.DoxygenMarks;
import dev.plaindoc.languages.prose.tags.DoxygenOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Translates the commands whose content is no prose: code, examples and formulas. Each method
 * returns the offset to continue from, or -1 if it does not apply.
 */
final class VerbatimCommands {
  private static final Pattern STEP =
      Pattern.compile("\\n *+[\\\\@](line|skip|skipline|until) (.*+)");

  private final NumberedText source;
  private final String text;
  private final StringBuilder out;
  private final InlineCommands words;
  private final DoxygenTranslator.Section section;
  private final CommentContext context;

  VerbatimCommands(
      NumberedText source,
      StringBuilder out,
      InlineCommands words,
      DoxygenTranslator.Section section,
      CommentContext context) {
    this.source = source;
    this.text = source.text();
    this.out = out;
    this.words = words;
    this.section = section;
    this.context = context;
  }

  int codeBlock(String name, int nameEnd) {
    String language = name.equals(DoxygenMarks.CODE) ? CodeBlocks.OWN_LANGUAGE : "";
    int start = nameEnd;
    if (text.startsWith("{.", start)) {
      int end = TextScans.lettersEnd(text, start + 2);
      language = text.substring(start + 2, end);
      start = TextScans.charAt(text, end) == '}' ? end + 1 : end;
    }
    int close = closer("end" + name, start);
    block(language, text.substring(start, close));
    return Math.min(text.length(), close + "\\end".length() + name.length());
  }

  /** Returns the offset of the command that ends a block, or the end. */
  private int closer(String name, int from) {
    int close = words.find(name, from);
    while (close >= 0 && (close == from || "\\@".indexOf(text.charAt(close - 1)) < 0)) {
      close = words.find(name, close + 1);
    }
    return close < 0 ? text.length() : close - 1;
  }

  int skipUpTo(String name, int from) {
    int close = closer(name, from);
    out.append(text.substring(from, close).replaceAll("[^\\n]", ""));
    return Math.min(text.length(), close + 1 + name.length());
  }

  private DoxygenExamples examples() {
    return context.shared(DoxygenExamples.class, () -> new DoxygenExamples(context));
  }

  /** Includes an example file, or else shows its name. */
  int include(String name, int nameEnd) {
    int options =
        TextScans.charAt(text, nameEnd) == '{'
            ? Math.min(text.length(), TextScans.closing(text, nameEnd + 1, '{', '}') + 1)
            : nameEnd;
    int start = TextScans.skipBlanks(text, options);
    int fileEnd = TextScans.wordEnd(text, start);
    int end = name.startsWith("snippet") ? TextScans.lineEnd(text, fileEnd) : fileEnd;
    String file = text.substring(start, fileEnd).replace("\"", "");
    String part = text.substring(fileEnd, end).strip();
    Optional<List<String>> lines =
        name.equals("dontinclude")
            ? Optional.of(List.<String>of()).filter(none -> examples().start(file))
            : examples().lines(file, part);
    if (lines.isPresent()) {
      example(name.equals("verbinclude") ? "" : file, lines.get());
      return end;
    }
    if (DoxygenOptions.of(context).hasDoxyfile()) {
      context.warn(
          "missing-snippet",
          source.line(start),
          "the example " + text.substring(start, end).strip() + " was not found");
    }
    words.element("code", start, end);
    return section.withText(end);
  }

  /** Steps that follow one another make one block. */
  int stepThroughExample(String first, int nameEnd) {
    if (examples().steppedFile().isEmpty()) {
      return -1;
    }
    int end = TextScans.lineEnd(text, nameEnd);
    List<String> lines =
        new ArrayList<>(examples().step(first, text.substring(nameEnd, end).strip()));
    for (Matcher next = STEP.matcher(text);
        next.region(end, text.length()).lookingAt();
        end = next.end()) {
      lines.addAll(examples().step(next.group(1), next.group(2).strip()));
      out.append('\n');
    }
    example(examples().steppedFile(), lines);
    return end;
  }

  private void example(String file, List<String> lines) {
    String extension =
        file.substring(file.lastIndexOf('.') + 1).replaceAll("\\W|^(?:txt|out)$", "");
    block(
        extension,
        String.join(String.valueOf(DoxygenMarks.FOREIGN_LINE), lines)
            .replace(DoxygenMarks.TAG, ' '));
  }

  private void block(String language, String content) {
    out.append(DoxygenMarks.TAG).append(DoxygenMarks.CODE).append('{').append(language).append('}');
    out.append(content).append(DoxygenMarks.BACK_TO_DESCRIPTION);
    section.isOpen = false;
  }

  /** Reads a formula in the line, as a block, or in an environment. */
  int formula(int sign) {
    char open = TextScans.charAt(text, sign);
    int kind = "$([{".indexOf(open);
    int close =
        kind < 0 ? -1 : words.find(text.charAt(sign - 2) + "f" + "$)]}".charAt(kind), sign + 1);
    if (close < 0) {
      return -1;
    }
    String tex = text.substring(sign + 1, close);
    if (kind < 2) {
      out.append("$`")
          .append(TextScans.oneLine(tex).replace("`", "'"))
          .append("`$")
          .append(
              tex.replaceAll("[^\\n]", "").isEmpty()
                  ? ""
                  : "<!--" + tex.replaceAll("[^\\n]", "") + "-->");
      return section.withText(close + 3);
    }
    block(
        DoxygenMarks.MATH,
        open == '['
            ? tex
            : tex.replaceFirst("(?s)^([\\w*]+)}\\{?(.*)", "\\\\begin{$1}$2\\\\end{$1}"));
    return close + 3;
  }
}
