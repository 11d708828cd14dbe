package dev.plaindoc.grammars;

/**
 * Turns a language's code into the terminals of its grammar. What the grammar does not describe,
 * such as an initialiser or an annotation, becomes a single terminal.
 */
public interface TerminalScanner {
  /**
   * Adds at least one terminal that starts at a position; the next call comes at the end of the
   * last. After an empty terminal, that is the same position again. {@link MemberTerminals#addNext}
   * does what suits most tokens.
   *
   * @param member the terminals so far of the member being read
   */
  void scan(int at, MemberTerminals member);
}
