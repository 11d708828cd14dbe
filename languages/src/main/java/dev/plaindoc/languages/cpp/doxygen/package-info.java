/** Doxygen's commands. */
@NullMarked
package dev.plaindoc.languages.cpp.doxygen;

import org.jspecify.annotations.NullMarked;
