/** Makes a project of a repository, by its build files. */
@NullMarked
package dev.plaindoc.core.discover;

import org.jspecify.annotations.NullMarked;
