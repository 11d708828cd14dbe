/** Full support for C and C++. */
@NullMarked
package dev.plaindoc.languages.cpp;

import org.jspecify.annotations.NullMarked;
