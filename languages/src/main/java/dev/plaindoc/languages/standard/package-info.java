/** Knows the names in the standard libraries that several languages list or share. */
@NullMarked
package dev.plaindoc.languages.standard;

import org.jspecify.annotations.NullMarked;
