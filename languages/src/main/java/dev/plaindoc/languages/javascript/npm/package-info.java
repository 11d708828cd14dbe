/** Reads npm's packages and workspaces, and finds which module a file is and what it imports. */
@NullMarked
package dev.plaindoc.languages.javascript.npm;

import org.jspecify.annotations.NullMarked;
