/** Reads a Doxyfile: the project that it describes, and how its comments are to be read. */
@NullMarked
package dev.plaindoc.languages.cpp.doxyfile;

import org.jspecify.annotations.NullMarked;
