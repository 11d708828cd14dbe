package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.comment.HorizontalRules;
import java.util.ArrayList;
import java.util.List;

/** Reads the lines of one topic into blocks. */
final class BlockReader {
  private static final String CODE_MARKS = ">|:";

  private final List<String> lines;
  private final int firstLine;
  private final Fences.Scan fences;
  private final OpenLists blocks = new OpenLists();
  private final StringBuilder paragraph = new StringBuilder();
  private int paragraphStart;
  private int paragraphEnd;
  private boolean afterBlank = true;
  private boolean afterHeading;

  /**
   * Whether there has been no blank line since a definition, so that the next line may be another.
   */
  private boolean afterTerm;

  BlockReader(List<String> lines, int firstLine, Fences.Scan fences) {
    this.lines = lines;
    this.firstLine = firstLine;
    this.fences = fences;
  }

  /** Returns text with single spaces, and none at its ends. */
  static String squeeze(String text) {
    String squeezed = text.strip();
    while (squeezed.contains("  ")) {
      squeezed = squeezed.replace("  ", " ");
    }
    return squeezed;
  }

  List<Markup> read() {
    for (int index = 0; index < lines.size(); ) {
      String line = lines.get(index);
      String text = line.stripLeading();
      if (text.isEmpty()
          || (!isMarkedCode(text) && HorizontalRules.isRule(text, 0, text.length()))) {
        finishParagraph();
        afterBlank = true;
        afterTerm = false;
        index++;
      } else {
        boolean wasHeading = afterHeading;
        afterHeading = false;
        index = readLine(index, text, line.length() - text.length(), afterBlank || wasHeading);
        afterBlank = false;
      }
    }
    finishParagraph();
    return blocks.closeAll();
  }

  /** Reads what starts at a line, and returns the index of the next line to read. */
  private int readLine(int index, String text, int indent, boolean fresh) {
    Fences.Block fenced = fences.blockAt(index, text);
    if (fenced != null) {
      addBlock(
          code(lines.subList(index + 1, fenced.end()), fenced.language()), index, fenced.next());
      return fenced.next();
    }
    int tableEnd = fresh ? PipeTables.end(lines, index) : index;
    if (tableEnd > index) {
      addBlock(PipeTables.read(lines.subList(index, tableEnd)), index, tableEnd);
      return tableEnd;
    }
    if (isMarkedCode(text)) {
      return readMarkedCode(index);
    }
    Markup extra = MarkupNodes.snippetOrEquation(text);
    if (extra != null) {
      addBlock(extra, index, index + 1);
      return index + 1;
    }
    if (isInEquation()) {
      addText(index, text);
      return index + 1;
    }
    if (startsItem(index, text, indent, fresh)) {
      return index + 1;
    }
    String image = InlineReader.imageAt(text, 0);
    if (image != null && text.indexOf(')') == text.length() - 1) {
      addBlock(Markup.of(Kind.IMAGE, "", image, List.of()), index, index + 1);
    } else if (afterBlank && isHeading(text)) {
      String title = text.substring(0, text.length() - (text.endsWith("::") ? 2 : 1));
      blocks.closeAll();
      addBlock(Markup.of(Kind.HEADING, new InlineReader(squeeze(title)).read()), index, index + 1);
      afterHeading = true;
    } else {
      if (paragraph.isEmpty()) {
        blocks.closeOutside(indent);
      }
      addText(index, text);
    }
    return index + 1;
  }

  /** The lines of an equation may start with signs that would otherwise start lists. */
  private boolean isInEquation() {
    return paragraph.length() >= 2
        && "$$".contentEquals(paragraph.subSequence(0, 2))
        && (paragraph.length() == 2 || paragraph.charAt(2) == ' ');
  }

  private static boolean isHeading(String text) {
    return text.length() > 1 && text.endsWith(":") && !text.endsWith(" :");
  }

  private static boolean isMarkedCode(String text) {
    return !text.isEmpty() && CODE_MARKS.indexOf(text.charAt(0)) >= 0;
  }

  private boolean startsItem(int index, String text, int indent, boolean fresh) {
    boolean bullet = "-*+o".indexOf(text.charAt(0)) >= 0 && text.startsWith(" ", 1);
    String rest = bullet ? text.substring(2).stripLeading() : text;
    if (bullet && !rest.startsWith("- ")) {
      startItem(Kind.BULLET_LIST, "", index, indent);
      addText(index, rest);
      return true;
    }
    int digits = numberLength(text);
    if (digits > 0 && (blocks.isIn(Kind.NUMBERED_LIST) || startsNumbering(index, text, fresh))) {
      startItem(Kind.NUMBERED_LIST, text.substring(0, digits), index, indent);
      addText(index, text.substring(digits + 2));
      return true;
    }
    int dash = fresh || blocks.isInList() || afterTerm ? definitionDash(text) : -1;
    if (dash > 0) {
      startItem(Kind.DEFINITION_LIST, "", index, indent);
      blocks.add(Markup.of(Kind.TERM, new InlineReader(squeeze(text.substring(0, dash))).read()));
      addText(index, text.substring(dash + 3));
      afterTerm = true;
    }
    return dash > 0;
  }

  private void startItem(Kind kind, String number, int index, int indent) {
    finishParagraph();
    blocks.startItem(kind, number, indent, firstLine + index);
  }

  /** Returns the number of digits in a marker such as "12. " or "3) ", or 0. */
  private static int numberLength(String text) {
    int digits = 0;
    while (digits < 3 && digits < text.length() && Character.isDigit(text.charAt(digits))) {
      digits++;
    }
    return text.startsWith(". ", digits) || text.startsWith(") ", digits) ? digits : 0;
  }

  /** A sentence may start with a number too, so a list needs a "1" and soon after it a "2". */
  private boolean startsNumbering(int index, String text, boolean fresh) {
    boolean introduced = fresh || lines.get(index - 1).endsWith(":");
    if (!introduced || numberLength(text) != 1 || text.charAt(0) != '1') {
      return false;
    }
    int indent = lines.get(index).length() - text.length();
    for (int next = index + 1; next < lines.size(); next++) {
      String later = lines.get(next).stripLeading();
      if (numberLength(later) > 0) {
        return later.startsWith("2" + text.charAt(1));
      }
      boolean outside = lines.get(next).length() - later.length() <= indent + 1;
      if (outside && !later.isEmpty() && lines.get(next - 1).isEmpty()) {
        return false;
      }
    }
    return false;
  }

  /** Returns where " - " stands outside the quotes and brackets that close on the line, or -1. */
  private static int definitionDash(String text) {
    int dash = text.indexOf(" - ");
    String unclosed = "";
    for (int at = 0; at < dash; at++) {
      int kind = "([{\"".indexOf(text.charAt(at));
      if (kind >= 0 && unclosed.indexOf(text.charAt(at)) < 0) {
        int close = text.indexOf(")]}\"".charAt(kind), at + 1);
        unclosed += close < 0 ? text.charAt(at) : "";
        at = Math.max(at, close);
        dash = at > dash ? text.indexOf(" - ", at) : dash;
      }
    }
    return dash;
  }

  private int readMarkedCode(int index) {
    List<String> code = new ArrayList<>();
    int end = index;
    for (; end < lines.size() && isMarkedCode(lines.get(end).stripLeading()); end++) {
      code.add(lines.get(end).stripLeading().substring(1));
    }
    Markup block = code(code, ">");
    if (block.text().isEmpty()) {
      finishParagraph();
    } else {
      addBlock(block, index, end);
    }
    return end;
  }

  private static Markup code(List<String> code, String language) {
    int margin = Integer.MAX_VALUE;
    for (String line : code) {
      if (!line.isBlank()) {
        margin = Math.min(margin, line.length() - line.stripLeading().length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (String line : code) {
      if (!line.isBlank()) {
        text.append(line, margin, line.length());
      }
      text.append(text.isEmpty() ? "" : "\n");
    }
    if (language.equals("math")) {
      return MarkupNodes.equation(text.toString());
    }
    return Markup.of(Kind.CODE_BLOCK, text.toString().stripTrailing(), language, List.of());
  }

  private void addBlock(Markup block, int from, int to) {
    finishParagraph();
    String line = lines.get(from);
    blocks.closeOutside(line.length() - line.stripLeading().length());
    blocks.add(block.withLines(firstLine + from, firstLine + to - 1));
  }

  private void addText(int index, String text) {
    if (paragraph.isEmpty()) {
      paragraphStart = firstLine + index;
    } else {
      paragraph.append(' ');
    }
    paragraph.append(text);
    paragraphEnd = firstLine + index;
  }

  private void finishParagraph() {
    if (paragraph.isEmpty()) {
      return;
    }
    String text = squeeze(paragraph.toString());
    InlineReader reader = new InlineReader(text);
    Markup extra = MarkupNodes.snippetOrEquation(text);
    Markup block = extra != null ? extra : Markup.of(Kind.PARAGRAPH, reader.read());
    blocks.add(block.withLines(paragraphStart, paragraphEnd));
    for (Markup image : reader.images()) {
      blocks.add(image.withLines(paragraphStart, paragraphEnd));
    }
    paragraph.setLength(0);
  }
}
