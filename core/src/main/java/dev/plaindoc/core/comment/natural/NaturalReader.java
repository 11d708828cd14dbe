package dev.plaindoc.core.comment.natural;

import dev.plaindoc.api.comment.CommentDialect;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.core.config.Languages;
import java.util.List;

/** Reads the markup of Natural Docs. Thread-safe. */
public final class NaturalReader implements CommentDialect.NaturalMarkup {
  private final Fences fences;

  /** Prepares to read comments whose code blocks may name these languages. */
  public NaturalReader(Languages languages) {
    this.fences = new Fences(languages);
  }

  @Override
  public List<Markup> blocks(List<String> lines, int line) {
    return new BlockReader(lines, line, fences.scan(lines)).read();
  }

  @Override
  public List<Markup> inline(String text) {
    return new InlineReader(text).read();
  }

  /** Returns whether a block is to replace the prototype. */
  public static boolean isPrototype(Markup block) {
    return block.language().equals(Fences.PROTOTYPE);
  }
}
