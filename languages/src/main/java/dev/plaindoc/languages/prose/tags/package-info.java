/** Block tags, as Javadoc, JSDoc and Doxygen write them. */
@NullMarked
package dev.plaindoc.languages.prose.tags;

import org.jspecify.annotations.NullMarked;
