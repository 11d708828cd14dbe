package dev.plaindoc.languages.prose.tags;

import dev.plaindoc.api.model.Markup;
import java.util.List;

/** The text between the block tags of one comment, in the markup of its dialect. */
public interface ProseReader {
  /** Returns the blocks from an offset up to the next block tag. */
  List<Markup> read(int from);

  /** Returns the offset of the next block tag, or the end, and moves there without reading. */
  int skip(int from);

  /** Returns where the last read or skip stopped. */
  int position();
}
