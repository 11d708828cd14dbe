/** Full support for SystemVerilog. */
@NullMarked
package dev.plaindoc.languages.systemverilog;

import org.jspecify.annotations.NullMarked;
