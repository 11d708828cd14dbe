/** The engine: parse, resolve and build. */
@NullMarked
package dev.plaindoc.api;

import org.jspecify.annotations.NullMarked;
