package dev.plaindoc.languages.prose;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds well-formed blocks from events in any order, as a browser does: it opens the paragraphs,
 * items and rows that are implied, closes what was left open, and collapses white space.
 */
public final class BodyBuilder {
  /** Deeper nodes are not opened; their content joins the node around them. */
  private static final int DEEPEST = 40;

  private final OpenNode[] stack = new OpenNode[DEEPEST + 8];
  private int depth;
  private char[] pending = new char[64];
  private int length;

  /** Whether white space has come since the last content. */
  private boolean spaced;

  /** Whether a space would be at the start of a line or beside another. */
  private boolean spaceIsMoot = true;

  /** The anchors added since the last content. They go in front of the next. */
  private final List<Markup> anchors = new ArrayList<>(0);

  private boolean mayHoldAddress;
  private String origin = "";
  private int line;
  private int contentLine;

  public BodyBuilder() {
    stack[0] = new OpenNode(Kind.QUOTE, "", "", "", 0);
  }

  /** Sets the source line of what comes next. */
  public void at(int line) {
    this.line = line;
  }

  /** Returns whether a code block is open, in which text keeps its spaces and nothing opens. */
  public boolean isVerbatim() {
    return stack[depth].kind == Kind.CODE_BLOCK;
  }

  /** Returns whether a paragraph, heading or term has begun. */
  public boolean isInText() {
    return stack[depth].holdsInline();
  }

  public void text(String text) {
    text(text, 0, text.length());
  }

  public void text(String text, int from, int to) {
    if (from < to) {
      char[] part = new char[to - from];
      text.getChars(from, to, part, 0);
      text(part, 0, part.length);
    }
  }

  /** Adds some characters, and counts their line breaks. */
  public void text(char[] text, int from, int to) {
    if (length + to - from + 1 > pending.length) {
      pending = Arrays.copyOf(pending, 2 * (length + to - from + 1));
    }
    if (isVerbatim()) {
      System.arraycopy(text, from, pending, length, to - from);
      length += to - from;
      return;
    }
    int at = from;
    for (; at < to && text[at] <= ' '; at++) {
      spaced = true;
      line += text[at] == '\n' ? 1 : 0;
    }
    if (at < to) {
      startContent();
      collapse(text, at, to);
    }
  }

  /** Copies words with one space between them. This loop sees most of every comment. */
  private void collapse(char[] text, int from, int to) {
    char[] buffer = pending;
    int write = length;
    int at = from;
    while (at < to) {
      contentLine = line;
      for (char c; at < to && (c = text[at]) > ' '; at++) {
        buffer[write++] = c;
        if (c == '/') {
          mayHoldAddress = true;
        }
      }
      spaced = at < to;
      for (; at < to && text[at] <= ' '; at++) {
        if (text[at] == '\n') {
          line++;
        }
      }
      if (at < to) {
        buffer[write++] = ' ';
      }
    }
    length = write;
  }

  private void startContent() {
    if (!stack[depth].holdsInline()) {
      openBlock(Kind.PARAGRAPH, "", "", "");
    }
    if (spaced && !spaceIsMoot) {
      if (length == pending.length) {
        pending = Arrays.copyOf(pending, 2 * length);
      }
      pending[length++] = ' ';
    }
    spaced = false;
    spaceIsMoot = false;
    contentLine = line;
    if (!anchors.isEmpty()) {
      flush();
      stack[depth].children.addAll(anchors);
      anchors.clear();
    }
  }

  /** Like {@link #anchor}, but links from anywhere in the project can use the name. */
  public void label(String name) {
    if (!name.isEmpty()) {
      Markup label = MarkupNodes.anchor(name).withTarget(name);
      if (isInText()) {
        flush();
      }
      (isInText() ? stack[depth].children : anchors).add(label);
    }
  }

  /** Adds an anchor before the next content, for links within the page. */
  public void anchor(String name) {
    if (!name.isEmpty()) {
      anchors.add(MarkupNodes.anchor(name));
    }
  }

  /** Puts the anchors that wait for content in a paragraph of their own. */
  public void placeAnchors() {
    if (!anchors.isEmpty() && !isVerbatim()) {
      startContent();
      endText();
    }
  }

  private void flush() {
    if (length > 0) {
      String text = new String(pending, 0, length);
      length = 0;
      if (mayHoldAddress && stack[depth].kind != Kind.CODE && !isInLink()) {
        BareAddresses.addLinked(text, stack[depth].children);
      } else {
        stack[depth].children.add(Markup.ofText(text));
      }
      mayHoldAddress = false;
    }
  }

  /** Returns whether a link is open, which cannot hold another. */
  public boolean isInLink() {
    for (int at = depth; stack[at].kind.isInline(); at--) {
      if (OpenNode.isLink(stack[at].kind)) {
        return true;
      }
    }
    return false;
  }

  /** Adds a finished node, inline or block. */
  public void add(@Nullable Markup node) {
    if (node == null) {
      return;
    }
    Kind kind = node.kind();
    if (isVerbatim()) {
      text(kind == Kind.LINE_BREAK ? "\n" : Markup.plainText(List.of(node)));
    } else if (!kind.isInline()) {
      prepareBlock();
      stack[depth].children.add(node);
      contentLine = node.lastLine();
    } else if (kind != Kind.LINE_BREAK || isInText()) {
      spaced &= kind != Kind.LINE_BREAK;
      startContent();
      flush();
      if (OpenNode.isLink(kind) && isInLink()) {
        stack[depth].children.addAll(node.children());
      } else {
        stack[depth].children.add(node.withOrigin(origin));
      }
      spaceIsMoot = kind == Kind.LINE_BREAK;
    }
  }

  /** Sets the included file that the links which follow stand in, or else an empty string. */
  public void origin(String path) {
    origin = path;
  }

  /** Opens a node with no text and no target. */
  public @Nullable OpenNode open(Kind kind, String tag) {
    return open(kind, tag, "", "");
  }

  /**
   * Opens a node.
   *
   * @param tag the name by which it can be closed
   * @return null if the node cannot stand here
   */
  public @Nullable OpenNode open(Kind kind, String tag, String text, String target) {
    if (isVerbatim() || depth >= DEEPEST || (OpenNode.isLink(kind) && isInLink())) {
      return null;
    }
    if (kind.isInline()) {
      boolean afterSpace = spaced || spaceIsMoot || !isInText();
      startContent();
      spaceIsMoot = afterSpace;
      return push(kind, tag, text, target);
    }
    switch (kind) {
      case ITEM -> enter(Kind.BULLET_LIST, Kind.NUMBERED_LIST);
      case ROW -> enter(Kind.TABLE, Kind.TABLE);
      case CELL, HEADER_CELL -> enter(Kind.ROW, Kind.TABLE);
      case DEFINITION -> enter(Kind.DEFINITION_LIST, Kind.DEFINITION_LIST);
      case TERM -> {
        enter(Kind.DEFINITION_LIST, Kind.DEFINITION_LIST);
        push(Kind.DEFINITION, "", "", "");
      }
      default -> {
        return openBlock(kind, tag, text, target);
      }
    }
    if (stack[depth].kind == Kind.TABLE && kind != Kind.ROW) {
      push(Kind.ROW, "", "", "");
    }
    return push(kind, tag, text, target);
  }

  /** Closes nodes back to the innermost of two kinds, or opens the first kind. */
  private void enter(Kind kind, Kind other) {
    for (int at = depth; at > 0; at--) {
      if (stack[at].kind == kind || stack[at].kind == other) {
        closeAbove(at);
        return;
      }
    }
    openBlock(kind == Kind.ROW ? Kind.TABLE : kind, "", "", "");
  }

  private OpenNode openBlock(Kind kind, String tag, String text, String target) {
    endText();
    // A paragraph directly in a table is its caption, and moves out in front of it when it closes.
    if (kind != Kind.PARAGRAPH || stack[depth].kind != Kind.TABLE) {
      prepareBlock();
    }
    return push(kind, tag, text, target);
  }

  private void prepareBlock() {
    endText();
    for (Kind child = stack[depth].requiredChild(); child != null; ) {
      child = push(child, "", "", "").requiredChild();
    }
  }

  private OpenNode push(Kind kind, String tag, String text, String target) {
    flush();
    spaceIsMoot |= !kind.isInline();
    stack[++depth] = new OpenNode(kind, tag, text, target, line);
    return stack[depth];
  }

  /** Says that the open block reaches to a later line than its text does. */
  public void endAt(int lastLine) {
    contentLine = lastLine;
  }

  /** Ends the paragraph, heading or term. */
  public void endText() {
    while (stack[depth].holdsInline()) {
      pop();
    }
  }

  /** Ends a paragraph, unless a style or a link in it is still open. */
  public void blankLine() {
    if (stack[depth].kind == Kind.PARAGRAPH) {
      pop();
    }
  }

  /** Gives the open code block a language, unless it has one. */
  public void suggestLanguage(String language) {
    if (isVerbatim() && stack[depth].target.isEmpty()) {
      stack[depth].target = language;
    }
  }

  /** Closes the innermost node with a tag. In a code block, only its own tag counts. */
  public void close(String tag) {
    for (int at = depth; at > 0 && (at == depth || !isVerbatim()); at--) {
      if (stack[at].tag.equals(tag)) {
        closeAbove(at - 1);
        return;
      }
    }
  }

  /** Returns whether a node with a tag is open. */
  public boolean isOpen(String tag) {
    return Arrays.stream(stack, 1, depth + 1).anyMatch(node -> node.tag.equals(tag));
  }

  /** Closes a node, if it is still open. */
  public void close(@Nullable OpenNode frame) {
    while (frame != null && !frame.closed) {
      pop();
    }
  }

  private void closeAbove(int level) {
    while (depth > level) {
      pop();
    }
  }

  private void pop() {
    OpenNode frame = stack[depth];
    Markup node;
    if (frame.kind == Kind.CODE_BLOCK) {
      node =
          CodeBlocks.of(TextScans.lines(new String(pending, 0, length)), frame.target, frame.line);
      length = 0;
      // A line break made by an element is not a line of the source.
      node =
          node == null
              ? null
              : node.withLines(Math.min(node.line(), line), Math.min(node.lastLine(), line));
      contentLine = node == null ? contentLine : node.lastLine();
    } else {
      flush();
      node = frame.finish(contentLine);
      node = node != null && OpenNode.isLink(node.kind()) ? node.withOrigin(origin) : node;
    }
    frame.closed = true;
    depth--;
    if (node != null) {
      stack[depth].hasSummary |= frame.tag.equals("summary") && stack[depth].children.isEmpty();
      boolean caption = stack[depth].kind == Kind.TABLE && frame.kind != Kind.ROW;
      stack[caption ? depth - 1 : depth].children.add(node);
    }
  }

  /** Returns the blocks, and starts an empty body. */
  public List<Markup> finish() {
    if (!anchors.isEmpty() && !isVerbatim()) {
      startContent();
    }
    closeAbove(0);
    List<Markup> blocks = List.copyOf(stack[0].children);
    stack[0].children.clear();
    return blocks;
  }
}
