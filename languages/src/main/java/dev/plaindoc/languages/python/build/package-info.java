/** Reads what a Python project tells its build backend. */
@NullMarked
package dev.plaindoc.languages.python.build;

import org.jspecify.annotations.NullMarked;
