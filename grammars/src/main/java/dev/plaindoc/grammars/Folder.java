package dev.plaindoc.grammars;

/** Turns a language's code into terminals, folding what the grammar leaves out into single ones. */
public interface Folder {
  /**
   * Adds at least one terminal that starts at a position; the next call comes at the end of the
   * last. After an empty terminal, that is the same position again.
   *
   * @param member the terminals so far of the member being read
   */
  void fold(int at, Member member);
}
