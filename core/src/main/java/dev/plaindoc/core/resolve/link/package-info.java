/** Finds the topics that links, type names and parents stand for. */
@NullMarked
package dev.plaindoc.core.resolve.link;

import org.jspecify.annotations.NullMarked;
