package dev.plaindoc.core.parse;

import dev.plaindoc.api.model.DocComment;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import dev.plaindoc.core.token.LineMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where the links of a comment stand in the source. Every dialect gives the lines of its
 * blocks, so it is enough to look for each target in those lines, from left to right.
 */
public final class LinkPositions {
  /** A link is looked for in no more characters than this, which keeps the time linear. */
  static final int LONGEST_SEARCH = 4_000;

  private final String text;
  private final LineMap lines;
  private int cursor;
  private int limit;

  /** Takes a source and its lines. */
  public LinkPositions(String text, LineMap lines) {
    this.text = text;
    this.lines = lines;
  }

  /** Returns a comment with a position on each link. */
  DocComment locate(DocComment comment) {
    cursor = 0;
    limit = 0;
    return comment.map(this::inside);
  }

  /** Returns the blocks with a position on each link; the same list if they have no links. */
  public List<Markup> locate(List<Markup> blocks) {
    cursor = 0;
    limit = 0;
    return inside(blocks);
  }

  @SuppressWarnings("ReferenceEquality") // An unchanged node is the same object.
  private List<Markup> inside(List<Markup> nodes) {
    List<Markup> changed = null;
    for (int i = 0; i < nodes.size(); i++) {
      Markup node = nodes.get(i);
      Markup located = node.kind() == Kind.TEXT ? node : locate(node);
      if (located != node) {
        changed = changed == null ? new ArrayList<>(nodes) : changed;
        changed.set(i, located);
      }
    }
    return changed == null ? nodes : changed;
  }

  @SuppressWarnings("ReferenceEquality")
  private Markup locate(Markup node) {
    if (!node.kind().isInline() && node.line() > 0) {
      cursor = Math.min(lines.startOf(node.line()), text.length());
      limit = Math.min(lines.startOf(Math.max(node.line(), node.lastLine()) + 1), text.length());
    }
    if (node.kind() == Kind.LINK
        || node.kind() == Kind.URL
        || node.kind() == Kind.IMAGE_LINK
        || node.kind() == Kind.INLINE_IMAGE) {
      int at = find(node);
      return at < 0 ? node : node.withPosition(lines.lineOf(at), lines.columnOf(at));
    }
    if (node.kind() == Kind.IMAGE) {
      // A block must keep its line range, which editing needs.
      int at = next(node.target());
      return at < 0 || lines.lineOf(at) != node.line()
          ? node
          : node.withPosition(node.line(), lines.columnOf(at))
              .withLines(node.line(), node.lastLine());
    }
    List<Markup> children = inside(node.children());
    return children == node.children() ? node : node.withChildren(children);
  }

  /** A target may be wrapped or respelled, so its first word and its label are tried too. */
  private int find(Markup link) {
    String target = link.target();
    int at = next(target);
    if (at < 0) {
      int wordEnd = target.isEmpty() ? 0 : 1;
      while (wordEnd < target.length() && Character.isJavaIdentifierPart(target.charAt(wordEnd))) {
        wordEnd++;
      }
      at = next(target.substring(0, wordEnd));
    }
    return at >= 0 ? at : next(Markup.plainText(link.children()));
  }

  /**
   * Finds the next occurrence of some words, preferring one after link punctuation to one in a
   * sentence.
   */
  private int next(String words) {
    int inProse = -1;
    int last = Math.min(limit, cursor + LONGEST_SEARCH) - words.length();
    if (words.isEmpty()) {
      return -1;
    }
    char first = words.charAt(0);
    for (int at = cursor; at <= last; at++) {
      if (text.charAt(at) == first && text.startsWith(words, at)) {
        if (isAfterMark(at)) {
          cursor = at + words.length();
          return at;
        }
        inProse = inProse < 0 ? at : inProse;
      }
    }
    cursor = inProse < 0 ? cursor : inProse + words.length();
    return inProse;
  }

  /** A mark is an opening symbol, or a tag such as {@code @link} with its space. */
  private boolean isAfterMark(int offset) {
    int at = offset - 1;
    if (at < 0 || text.charAt(at) != ' ') {
      return at < 0 || "<[(`\"'~#".indexOf(text.charAt(at)) >= 0;
    }
    do {
      at--;
    } while (at >= 0 && Character.isLetter(text.charAt(at)));
    return at >= 0 && (text.charAt(at) == '@' || text.charAt(at) == '\\');
  }
}
