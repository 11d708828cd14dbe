/**
 * A preprocessor for declarations: it expands the macros that hide them, and drops the branches
 * that are surely not compiled.
 */
@NullMarked
package dev.plaindoc.languages.cpp.preprocessor;

import org.jspecify.annotations.NullMarked;
