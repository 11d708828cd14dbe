/** Javadoc comments. */
@NullMarked
package dev.plaindoc.languages.java.javadoc;

import org.jspecify.annotations.NullMarked;
