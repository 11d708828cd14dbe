package dev.plaindoc.languages.prose.tags;

/** The families of block tags, where they differ. */
public enum TagFamily {
  /** Javadoc with HTML or Markdown, and what has borrowed its tags. */
  JAVADOC,
  /** JSDoc and TSDoc, with types in braces and several tags on a line. */
  JSDOC,
  /** Doxygen's commands, after they have been translated to tags. */
  DOXYGEN
}
