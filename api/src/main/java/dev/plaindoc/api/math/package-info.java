/** Turns equations in TeX into MathML Core, for a builder to draw. */
@NullMarked
package dev.plaindoc.api.math;

import org.jspecify.annotations.NullMarked;
