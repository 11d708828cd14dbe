/** Finds the public headers of a C or C++ library, from what its build installs. */
@NullMarked
package dev.plaindoc.languages.cpp.build;

import org.jspecify.annotations.NullMarked;
