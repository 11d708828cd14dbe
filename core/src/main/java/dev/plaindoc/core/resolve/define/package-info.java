/** The first step of resolving: a number for every file, topic and name. */
@NullMarked
package dev.plaindoc.core.resolve.define;

import org.jspecify.annotations.NullMarked;
