package dev.plaindoc.api.language;

import dev.plaindoc.api.model.Tokens;

/**
 * Reads the tokens that a {@link Lexicon} cannot describe, such as regular expressions and
 * here-documents. One hook serves one text, so it may keep state.
 */
public interface TokenHook {
  /**
   * Returns the ASCII characters at which {@link #scan} is called, between tokens. A line feed is
   * allowed. The hook is also called at offset 0.
   */
  String triggers();

  /**
   * Reads tokens at an offset, before the lexicon is tried there.
   *
   * @param text the whole text, not to be changed
   * @param sink takes the new tokens, and shows the ones before
   * @return the offset to go on from; the given one leaves this token to the lexicon
   */
  int scan(char[] text, int offset, Sink sink);

  /** The tokens so far, open for more. */
  interface Sink extends Tokens {
    /** Adds a token after the others. A word that the lexicon lists becomes a keyword. */
    void add(Tokens.Kind kind, int start, int end);
  }
}
