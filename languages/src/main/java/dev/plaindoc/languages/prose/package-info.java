/** What the readers of all dialects and guide formats share. */
@NullMarked
package dev.plaindoc.languages.prose;

import org.jspecify.annotations.NullMarked;
