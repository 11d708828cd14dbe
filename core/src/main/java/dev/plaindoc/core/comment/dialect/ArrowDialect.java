package dev.plaindoc.core.comment.dialect;

import com.google.common.base.CharMatcher;
import dev.plaindoc.api.comment.BodySections;
import dev.plaindoc.api.comment.Comment;
import dev.plaindoc.api.comment.Comment.Marker;
import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.comment.Description;
import dev.plaindoc.api.comment.LinkTargets;
import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.DocComment.SectionKind;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Arrow notation. Lines start with {@code <} for an input, {@code >} for an output, {@code <>} for
 * both and {@code !} for a caution; all other text is Natural Docs markup.
 */
public final class ArrowDialect implements CommentDialect {
  private static final String NAME = "Arrow";
  private static final CharMatcher NOT_SPACE = CharMatcher.isNot(' ');
  private static final List<String> CREDITS =
      List.of("Author", "Authors", "Author(s)", "Contributor", "Contributors", "Contributor(s)");

  /** A comment that starts below this line is not the head of its file. */
  private static final int HEAD_OF_FILE = 3;

  /** A parameter's line, such as {@code < (skip): (int) how many}. */
  private record Arrow(String direction, String name, boolean optional, String rest) {
    static @Nullable Arrow of(String line) {
      int start = indent(line);
      char first = charAt(line, start);
      if (first != '<' && first != '>') {
        return null;
      }
      boolean both = line.startsWith("<>", start);
      int after = start + (both ? 2 : 1);
      int colon = line.indexOf(':', after);
      if (charAt(line, after) != ' ' || colon < 0 || charAt(line, colon + 1) > ' ') {
        return null;
      }
      String name = line.substring(after, colon).trim();
      boolean optional = name.startsWith("(") && name.endsWith(")");
      name = optional ? name.substring(1, name.length() - 1).trim() : name;
      if (!isParameter(name)) {
        return null;
      }
      String direction = both ? "in, out" : first == '<' ? "in" : "out";
      return new Arrow(direction, name, optional, line.substring(colon + 1).trim());
    }

    private static boolean isParameter(String name) {
      for (int at = 0; at < name.length(); at++) {
        char c = name.charAt(at);
        if (!Character.isLetterOrDigit(c)
            && "_$*&@%.,[]".indexOf(c) < 0
            && !name.startsWith(", ", at - 1)) {
          return false;
        }
      }
      return !name.isEmpty() && !Character.isDigit(name.charAt(0));
    }

    boolean isResult() {
      return direction.equals("out")
          && (name.equalsIgnoreCase("return") || name.equalsIgnoreCase("returns"));
    }
  }

  /** Returns whether a comment has a line that can only be arrow notation. */
  public static boolean hasArrows(Comment comment) {
    for (String line : comment.marker() == Marker.RAW ? List.<String>of() : comment.lines()) {
      Arrow arrow = Arrow.of(line);
      // "> Note: ..." is a quotation in Markdown, and "> key: value" is code in Natural Docs.
      if (arrow != null
          && (!arrow.direction().equals("out")
              || arrow.isResult()
              || arrow.rest().startsWith("(")
              || (comment.marker() == Marker.NONE
                  && Character.isLowerCase(arrow.name().charAt(0))))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String write(DocComment comment, LinkTargets targets) {
    return new NaturalDialect().write(comment, targets);
  }

  @Override
  public @Nullable Description read(Comment comment, Place place) {
    BodySections sections = new BodySections();
    if (!hasArrows(comment)) {
      if (comment.marker() == Marker.RAW || !hasOnlyNotes(comment, place)) {
        return null;
      }
      if (place.name().isEmpty()) {
        sections.subject("");
      }
    }
    read(comment, place.natural(), sections);
    return sections.finish(this);
  }

  /**
   * Reads the text under a header. Only an input outside code counts as a sign of arrows there,
   * since {@code >} marks code.
   */
  public static DocComment underHeader(List<String> lines, int line, NaturalMarkup natural) {
    List<Markup> blocks = natural.blocks(lines, line);
    for (Markup block : blocks) {
      for (int at = block.line(); block.kind() == Kind.PARAGRAPH && at <= block.lastLine(); at++) {
        if (Arrow.of(lines.get(at - line)) != null) {
          BodySections sections = new BodySections();
          read(new Comment(lines, line, Marker.NONE), natural, sections);
          return sections.finish(new ArrowDialect()).comment();
        }
      }
    }
    return DocComment.ofHeadings(blocks);
  }

  private static void read(Comment comment, NaturalMarkup natural, BodySections sections) {
    List<String> lines = comment.lines();
    for (int from = 0; from < lines.size(); ) {
      String first = lines.get(from);
      boolean marked = isMarked(first);
      int to = from + 1;
      while (to < lines.size()
          && !isMarked(lines.get(to))
          && !(marked && endsEntry(first, lines.get(to)))) {
        to++;
      }
      if (marked) {
        entry(
            String.join(" ", lines.subList(from, to)),
            comment.line() + from,
            to - from,
            natural,
            sections);
      } else {
        sections.describe(natural.blocks(lines.subList(from, to), comment.line() + from));
      }
      from = to;
    }
  }

  /** Cautions and credits count after a description, but not in a licence. */
  private static boolean hasOnlyNotes(Comment comment, Place place) {
    boolean described = false;
    boolean found = false;
    for (String line : comment.lines()) {
      if (line.contains("Copyright") || line.contains("Licen") || line.contains("(c)")) {
        return false;
      }
      boolean credit = credit(line) != null;
      found |=
          described
              && (place.name().isEmpty()
                  ? credit && comment.line() <= HEAD_OF_FILE
                  : credit || isCaution(line));
      described |= Character.isLetter(charAt(line, indent(line))) && !credit;
    }
    return found;
  }

  private static boolean isMarked(String line) {
    return Arrow.of(line) != null || isCaution(line) || credit(line) != null;
  }

  private static boolean endsEntry(String first, String line) {
    return line.isBlank() || (credit(first) != null && indent(line) <= indent(first));
  }

  private static boolean isCaution(String line) {
    return line.startsWith("! ", indent(line));
  }

  private static @Nullable String credit(String line) {
    int start = indent(line);
    for (String credit : CREDITS) {
      if (line.startsWith(credit, start) && charAt(line, start + credit.length()) == ':') {
        return credit;
      }
    }
    return null;
  }

  private static void entry(
      String text, int line, int lineCount, NaturalMarkup natural, BodySections sections) {
    Arrow arrow = Arrow.of(text);
    String credit = credit(text);
    int last = line + lineCount - 1;
    if (credit != null) {
      sections.add(
          credit, paragraph(text.substring(text.indexOf(':') + 1), natural, line, last), line);
    } else if (arrow == null) {
      List<Markup> caution = paragraph(text.substring(text.indexOf('!') + 1), natural, line, last);
      sections.describe(List.of(MarkupNodes.around(Kind.CAUTION, caution, line)));
    } else {
      List<Markup> prefixes = new ArrayList<>();
      if (!arrow.isResult()) {
        prefixes.add(MarkupNodes.of(Kind.LABEL, arrow.direction()));
      }
      if (arrow.optional()) {
        prefixes.add(MarkupNodes.of(Kind.LABEL, "optional"));
      }
      String rest = arrow.rest();
      int close = rest.startsWith("(") ? closing(rest) : rest.length();
      if (close < rest.length()) {
        prefixes.add(MarkupNodes.of(Kind.CODE, rest.substring(1, close)));
        rest = rest.substring(close + 1);
      }
      List<Markup> blocks =
          MarkupNodes.prefixed(prefixes, paragraph(rest, natural, line, last), line);
      if (arrow.isResult()) {
        sections.add(SectionKind.RESULT, blocks, line);
      } else {
        sections.define(SectionKind.PARAMETERS, Markup.ofText(arrow.name()), blocks, line);
      }
    }
  }

  private static List<Markup> paragraph(
      String text, NaturalMarkup natural, int line, int lastLine) {
    return text.isBlank()
        ? List.of()
        : List.of(
            Markup.of(
                    Kind.PARAGRAPH,
                    natural.inline(CharMatcher.inRange('\0', ' ').trimAndCollapseFrom(text, ' ')))
                .withLines(line, lastLine));
  }

  /** Returns the offset of the bracket that closes the first, or the end of the text. */
  private static int closing(String text) {
    int at = 0;
    for (int depth = 1; depth > 0 && ++at < text.length(); ) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
    }
    return at;
  }

  private static int indent(String line) {
    return Math.max(0, NOT_SPACE.indexIn(line));
  }

  private static char charAt(String line, int offset) {
    return offset < line.length() ? line.charAt(offset) : '\0';
  }
}
