/** Reads HTML through an allow-list, with the inline tags of Javadoc. */
@NullMarked
package dev.plaindoc.languages.prose.html;

import org.jspecify.annotations.NullMarked;
