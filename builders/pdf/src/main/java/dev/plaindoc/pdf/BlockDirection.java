package dev.plaindoc.pdf;

import dev.plaindoc.api.model.Markup;

/** Tells whether a block, such as a list or a table, starts at the right. */
final class BlockDirection {
  private int leftToRight;
  private int rightToLeft;

  private BlockDirection() {}

  /**
   * Returns whether at least half of a block's paragraphs start with a letter that runs from right
   * to left. Code and the terms of definitions do not count, since they are names.
   */
  static boolean isRightToLeft(Markup block) {
    BlockDirection counts = new BlockDirection();
    counts.countParagraphs(block);
    return counts.rightToLeft > 0 && counts.rightToLeft >= counts.leftToRight;
  }

  private void countParagraphs(Markup node) {
    if (node.kind() == Markup.Kind.PARAGRAPH) {
      countFirstLetter(node);
    } else {
      node.children().forEach(this::countParagraphs);
    }
  }

  /** Returns whether a node has a letter. */
  private boolean countFirstLetter(Markup node) {
    if (node.kind() != Markup.Kind.TEXT) {
      return node.kind() != Markup.Kind.CODE
          && node.children().stream().anyMatch(this::countFirstLetter);
    }
    String text = node.text();
    for (int at = 0; at < text.length(); at++) {
      switch (Character.getDirectionality(text.codePointAt(at))) {
        case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> leftToRight++;
        case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
            Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC ->
            rightToLeft++;
        default -> {
          continue;
        }
      }
      return true;
    }
    return false;
  }
}
