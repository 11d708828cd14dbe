package dev.plaindoc.core.comment.dialect.write;

import dev.plaindoc.api.model.Markup;
import java.util.List;

/** Writes the blocks and inline nodes within a section, with each paragraph on one line. */
public interface ProseWriter {
  /** Returns the text of some blocks. */
  String blocks(List<Markup> blocks);

  /** Returns the text of some inline nodes. */
  String inline(List<Markup> nodes);
}
