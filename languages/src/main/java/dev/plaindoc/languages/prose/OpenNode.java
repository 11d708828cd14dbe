package dev.plaindoc.languages.prose;

import dev.plaindoc.api.comment.MarkupNodes;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node that a {@link BodyBuilder} has opened and not yet closed. */
public final class OpenNode {
  final Kind kind;
  final String tag;
  final String text;
  final List<Markup> children = new ArrayList<>(4);
  final int line;
  String target;
  boolean closed;

  /** Whether the first block is one that its author wrote as the summary of the others. */
  boolean hasSummary;

  private Markup.Alignment alignment = Markup.Alignment.NONE;

  OpenNode(Kind kind, String tag, String text, String target, int line) {
    this.kind = kind;
    this.tag = tag;
    this.text = text;
    this.target = target;
    this.line = line;
  }

  /** Says where the content of a cell stands, by a word such as "center". */
  public void align(String word) {
    for (Markup.Alignment known : Markup.Alignment.values()) {
      alignment = known.name().equalsIgnoreCase(word) ? known : alignment;
    }
  }

  static boolean isLink(Kind kind) {
    return kind == Kind.LINK || kind == Kind.URL || kind == Kind.EMAIL;
  }

  boolean holdsInline() {
    return kind.isInline() || kind == Kind.PARAGRAPH || kind == Kind.HEADING || kind == Kind.TERM;
  }

  /** Returns the only kind of child that this node takes, or null if it takes any. */
  @Nullable Kind requiredChild() {
    return switch (kind) {
      case BULLET_LIST, NUMBERED_LIST -> Kind.ITEM;
      case DEFINITION_LIST -> Kind.DEFINITION;
      case TABLE -> Kind.ROW;
      case ROW -> Kind.CELL;
      default -> null;
    };
  }

  /** Returns the finished node, or null if it is empty. Empty table cells are kept. */
  @Nullable Markup finish(int lastLine) {
    if (kind == Kind.DEFINITION && (children.isEmpty() || children.get(0).kind() != Kind.TERM)) {
      children.add(0, Markup.of(Kind.TERM, List.of()).withLines(line, line));
    }
    if (children.isEmpty() && isLink(kind)) {
      children.add(Markup.ofText(target));
    }
    if (children.isEmpty() && kind != Kind.CELL && kind != Kind.HEADER_CELL) {
      return null;
    }
    if (kind == Kind.DETAILS && !hasSummary) {
      children.add(0, MarkupNodes.of(Kind.PARAGRAPH, "Details").withLines(line, line));
    }
    Markup node =
        isLonePicture()
            ? Markup.of(Kind.IMAGE, children.get(0).text(), children.get(0).target(), List.of())
            : Markup.of(kind, text, target, children);
    node = alignment == Markup.Alignment.NONE ? node : node.withAlignment(alignment);
    return kind.isInline() ? node : node.withLines(line, Math.max(line, lastLine));
  }

  /** Returns whether a paragraph is only an image with no width given, which makes it a figure. */
  private boolean isLonePicture() {
    return kind == Kind.PARAGRAPH
        && tag.isEmpty()
        && children.size() == 1
        && children.get(0).kind() == Kind.INLINE_IMAGE
        && children.get(0).width().isEmpty();
  }
}
