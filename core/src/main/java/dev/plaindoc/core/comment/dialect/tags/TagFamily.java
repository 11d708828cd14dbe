package dev.plaindoc.core.comment.dialect.tags;

/** The families of block tags, where they differ. */
enum TagFamily {
  /** Javadoc with HTML or Markdown, and what has borrowed its tags. */
  JAVADOC,
  /** JSDoc and TSDoc, with types in braces and several tags on a line. */
  JSDOC,
  /** Doxygen, once {@link DoxygenText} has rewritten it. */
  DOXYGEN
}
