package dev.plaindoc.languages.cpp;

import dev.plaindoc.grammars.CodeTokens;
import java.util.BitSet;

/**
 * The parts of a file that a C++20 module exports. A header that can also be built as a module
 * marks them with macros, such as {@code LIB_BEGIN_EXPORT} and {@code LIB_END_EXPORT}.
 */
final class ExportMarks {
  private final BitSet exported = new BitSet();
  private boolean hasBlocks;

  ExportMarks(CodeTokens code) {
    String source = code.tokens().source();
    if (!source.contains("BEGIN_EXPORT") && !source.contains("export ")) {
      return;
    }
    boolean inBlock = false;
    for (int at = 0; at < code.count(); at++) {
      String word = code.isWord(at) ? code.text(at) : "";
      if (word.equals("export")) {
        // An exported block or namespace is marked whole, and anything else by this word.
        boolean holds = code.symbol(at + 1) == '{' || code.is(at + 1, "namespace");
        exported.set(at, holds ? code.skip(code.find('{', at, code.count())) : at + 1);
        hasBlocks |= holds || code.is(at + 1, "module");
      }
      inBlock = word.endsWith("BEGIN_EXPORT") || (inBlock && !word.endsWith("END_EXPORT"));
      hasBlocks |= inBlock;
      if (inBlock || word.endsWith("EXPORT")) {
        exported.set(at);
      }
    }
  }

  /** Returns whether the file marks what it exports, and nothing in a range of positions is. */
  boolean leavesOut(int from, int to) {
    int next = exported.nextSetBit(from);
    return hasBlocks && (next < 0 || next >= to);
  }
}
