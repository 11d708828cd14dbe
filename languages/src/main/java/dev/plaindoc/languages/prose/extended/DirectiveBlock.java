package dev.plaindoc.languages.prose.extended;

import dev.plaindoc.languages.prose.Lines;
import dev.plaindoc.languages.prose.directive.Directive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** The raw lines of a block that stands for a directive. They are parsed when it is read. */
final class DirectiveBlock extends CustomBlock {
  /** Turns the lines into a directive. The first is blank, in place of the opening line. */
  final Function<Lines, Directive> translation;

  final List<String> lines = new ArrayList<>(List.of(""));

  /** Whether the block is an explanation of the paragraph before it. */
  boolean defines;

  /** What becomes of a line after the first. */
  enum Step {
    /** It is in the block. */
    TAKE,
    /** It is the last in the block. */
    TAKE_LAST,
    /** It ends the block, and says nothing. */
    CLOSE,
    /** It comes after the block. */
    LEAVE
  }

  DirectiveBlock(Function<Lines, Directive> translation) {
    this.translation = translation;
  }

  /** Returns the start of the block, whose lines a function chooses. */
  BlockStart start(ParserState state, Function<String, Step> extent) {
    return BlockStart.of(new LineCollector(extent)).atIndex(state.getLine().getContent().length());
  }

  private final class LineCollector extends AbstractBlockParser {
    private final Function<String, Step> extent;
    private boolean complete;

    LineCollector(Function<String, Step> extent) {
      this.extent = extent;
    }

    @Override
    public Block getBlock() {
      return DirectiveBlock.this;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
      CharSequence line = state.getLine().getContent();
      String text =
          line.subSequence(state.getNextNonSpaceIndex(), line.length()).toString().stripTrailing();
      String indented = text.isEmpty() ? "" : " ".repeat(state.getIndent()) + text;
      Step step = complete ? Step.LEAVE : extent.apply(indented);
      if (step == Step.CLOSE || step == Step.LEAVE) {
        return step == Step.CLOSE ? BlockContinue.finished() : BlockContinue.none();
      }
      complete = step == Step.TAKE_LAST;
      lines.add(indented);
      return BlockContinue.atIndex(line.length());
    }
  }
}
