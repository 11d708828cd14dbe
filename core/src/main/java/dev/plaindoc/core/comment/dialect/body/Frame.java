package dev.plaindoc.core.comment.dialect.body;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node that a {@link BodyBuilder} has opened and not yet closed. */
public final class Frame {
  final Kind kind;
  final String tag;
  final String text;
  final List<Markup> children = new ArrayList<>(4);
  final int line;
  String target;
  boolean closed;

  Frame(Kind kind, String tag, String text, String target, int line) {
    this.kind = kind;
    this.tag = tag;
    this.text = text;
    this.target = target;
    this.line = line;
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

  /** Returns the finished node, or null if it is empty and holds no place. */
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
    Markup node = Markup.of(kind, text, target, children);
    return kind.isInline() ? node : node.withLines(line, Math.max(line, lastLine));
  }
}
