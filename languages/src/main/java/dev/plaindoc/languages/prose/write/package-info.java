/** What the dialects share when they write markup back as the text of a comment. */
@NullMarked
package dev.plaindoc.languages.prose.write;

import org.jspecify.annotations.NullMarked;
