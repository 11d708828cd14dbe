package dev.plaindoc.core.resolve.inventory;

/** What an entry of an inventory is, as far as it decides which links may lead to it. */
public enum InventoryRole {
  /** A type, or whatever may stand for one. */
  TYPE,
  /** Any other name in code. */
  CODE,
  /** A word of a glossary, or a topic that is not about code. */
  TERM,
  /** A labelled place in a text. */
  LABEL,
  /** A whole page. */
  PAGE
}
