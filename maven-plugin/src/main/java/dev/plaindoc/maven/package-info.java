/** The Maven plugin. It uses nothing but the public API. */
@NullMarked
package dev.plaindoc.maven;

import org.jspecify.annotations.NullMarked;
