/** KDoc. */
@NullMarked
package dev.plaindoc.languages.kotlin.kdoc;

import org.jspecify.annotations.NullMarked;
