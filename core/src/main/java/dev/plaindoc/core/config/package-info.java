/** Reads the config files, and layers them over the built-in topic types and languages. */
@NullMarked
package dev.plaindoc.core.config;

import org.jspecify.annotations.NullMarked;
