/** Full support for Java. */
@NullMarked
package dev.plaindoc.languages.java;

import org.jspecify.annotations.NullMarked;
