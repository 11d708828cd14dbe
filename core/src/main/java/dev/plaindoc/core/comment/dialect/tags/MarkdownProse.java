package dev.plaindoc.core.comment.dialect.tags;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.comment.dialect.body.Source;
import dev.plaindoc.core.comment.dialect.body.Text;
import dev.plaindoc.core.comment.dialect.markdown.MarkdownReader;
import java.util.List;

/** Markdown between block tags. */
final class MarkdownProse implements Prose {
  private final Source source;
  private final String text;
  private final char tagSign;
  private final boolean bracketLinks;
  private int position;

  /**
   * Prepares to read one comment.
   *
   * @param tagSign {@code @}, which starts a tag only at the start of a line, or a character that
   *     starts one anywhere
   */
  MarkdownProse(Source source, char tagSign, boolean bracketLinks) {
    this.source = source;
    this.text = source.text();
    this.tagSign = tagSign;
    this.bracketLinks = bracketLinks;
  }

  @Override
  public List<Markup> read(int from) {
    String part = text.substring(from, skip(from));
    if (part.isBlank()) {
      return List.of();
    }
    List<String> lines = Text.lines(part);
    // The lines under a tag hang at any depth, which Markdown would take for code.
    lines = from > 0 ? Text.dedentAfterFirst(lines) : alignedDescription(lines);
    return MarkdownReader.comment(String.join("\n", lines), source.line(from), bracketLinks);
  }

  /** Text on the line of the opening symbol stands further right than the lines below it. */
  private static List<String> alignedDescription(List<String> lines) {
    List<String> aligned = Text.dedent(lines);
    aligned.set(0, aligned.get(0).trim());
    return aligned;
  }

  @Override
  public int skip(int from) {
    if (tagSign != '@') {
      int next = text.indexOf(tagSign, from);
      position = next < 0 ? text.length() : next;
      return position;
    }
    boolean fenced = false;
    int at = Text.skipBlanks(text, from);
    while (at < text.length()) {
      if (text.startsWith("```", at) || text.startsWith("~~~", at)) {
        String info =
            text.substring(Text.runEnd(text, at, text.charAt(at)), Text.lineEnd(text, at));
        fenced = !fenced && info.indexOf('`') < 0;
      }
      at = Text.skipBlanks(text, Math.min(text.length(), Text.lineEnd(text, at) + 1));
      if (!fenced && Text.charAt(text, at) == '@' && isTag(at)) {
        break;
      }
    }
    position = at;
    return at;
  }

  /** A decorator in an example has a capital or a bracket, and a package name has a slash. */
  private boolean isTag(int at) {
    char after = Text.charAt(text, Text.lettersEnd(text, at + 1));
    return Character.isLowerCase(Text.charAt(text, at + 1))
        && Text.isLetter(text.charAt(at + 1))
        && after != '('
        && after != '/';
  }

  @Override
  public int position() {
    return position;
  }
}
