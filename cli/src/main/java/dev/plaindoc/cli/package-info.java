/** The command line. It uses nothing but the public API. */
@NullMarked
package dev.plaindoc.cli;

import org.jspecify.annotations.NullMarked;
