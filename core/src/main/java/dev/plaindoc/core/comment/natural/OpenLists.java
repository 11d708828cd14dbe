package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Markup.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** The blocks read so far, with the lists that later lines may still add to. */
final class OpenLists {
  /** Deeper items join the deepest list. */
  private static final int DEEPEST = 32;

  /** How far right of its marker a line must start to belong to an item. */
  private static final int INSET = 2;

  private final List<Markup> top = new ArrayList<>();
  private final Deque<Level> levels = new ArrayDeque<>();

  private static final class Level {
    final Kind kind;
    final String firstNumber;
    final List<Markup> items = new ArrayList<>();
    final List<Markup> blocks = new ArrayList<>();
    int indent;
    int line;

    Level(Kind kind, String firstNumber) {
      this.kind = kind;
      this.firstNumber = firstNumber;
    }

    void finishItem() {
      int last = blocks.isEmpty() ? line : Math.max(line, blocks.get(blocks.size() - 1).lastLine());
      Kind item = kind == Kind.DEFINITION_LIST ? Kind.DEFINITION : Kind.ITEM;
      items.add(Markup.of(item, blocks).withLines(line, last));
      blocks.clear();
    }
  }

  boolean isInList() {
    return !levels.isEmpty();
  }

  boolean isIn(Kind kind) {
    return levels.stream().anyMatch(level -> level.kind == kind);
  }

  /** Adds a block to the innermost open item. */
  void add(Markup block) {
    (levels.isEmpty() ? top : levels.getLast().blocks).add(block);
  }

  /** Closes the lists that a line with this indentation is not inside of. */
  void closeOutside(int indent) {
    while (!levels.isEmpty() && indent < levels.getLast().indent + INSET) {
      close();
    }
  }

  /** Starts an item, in an open list where its indentation allows. */
  void startItem(Kind kind, String number, int indent, int line) {
    // Terms may be aligned on their dashes, so their indentation says nothing.
    boolean flat = kind == Kind.DEFINITION_LIST;
    while (!levels.isEmpty()) {
      Level level = levels.getLast();
      if (!flat && indent >= level.indent + INSET && levels.size() < DEEPEST) {
        break;
      }
      if (level.kind == kind && (flat || indent > level.indent - INSET || !fitsOuter(indent))) {
        level.finishItem();
        level.indent = indent;
        level.line = line;
        return;
      }
      close();
    }
    Level level = new Level(kind, number.equals("1") ? "" : number);
    level.indent = indent;
    level.line = line;
    levels.add(level);
  }

  private boolean fitsOuter(int indent) {
    Iterator<Level> outward = levels.descendingIterator();
    outward.next();
    return outward.hasNext() && indent < outward.next().indent + INSET;
  }

  private void close() {
    Level level = levels.removeLast();
    level.finishItem();
    List<Markup> items = level.items;
    add(
        Markup.of(level.kind, level.firstNumber, "", items)
            .withLines(items.get(0).line(), items.get(items.size() - 1).lastLine()));
  }

  /** Closes every list and returns the blocks. */
  List<Markup> closeAll() {
    while (!levels.isEmpty()) {
      close();
    }
    return top;
  }
}
