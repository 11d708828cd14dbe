/**
 * The results of parsing. A <em>topic</em> is one documented thing: a declaration, a heading or a
 * piece of prose, with a title, a type and a body. Its <em>entries</em> are the topics defined by a
 * list in its comment, such as an enum's values. A <em>header</em> is the first line of a Natural
 * Docs comment, as in {@code Function: add}.
 */
@NullMarked
package dev.plaindoc.core.topic;

import org.jspecify.annotations.NullMarked;
