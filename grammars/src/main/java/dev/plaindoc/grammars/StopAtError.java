package dev.plaindoc.grammars;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;

/**
 * Gives up on a member at its first error, without words: {@link Outliner} reports and recovers.
 */
final class StopAtError extends BailErrorStrategy {
  @Override
  public void reportError(Parser parser, RecognitionException error) {}
}
