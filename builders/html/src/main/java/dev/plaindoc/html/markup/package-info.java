/** Writes text, links, code and comments as HTML, and data as scripts. */
@NullMarked
package dev.plaindoc.html.markup;

import org.jspecify.annotations.NullMarked;
