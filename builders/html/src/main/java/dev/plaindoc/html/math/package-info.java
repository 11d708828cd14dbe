/** Turns equations in TeX into MathML Core, which browsers draw without scripts. */
@NullMarked
package dev.plaindoc.html.math;

import org.jspecify.annotations.NullMarked;
