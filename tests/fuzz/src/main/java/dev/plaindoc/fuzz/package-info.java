/** Jazzer targets. An exception, a hang or a diagnostic with the code "failure" is a finding. */
@NullMarked
package dev.plaindoc.fuzz;

import org.jspecify.annotations.NullMarked;
