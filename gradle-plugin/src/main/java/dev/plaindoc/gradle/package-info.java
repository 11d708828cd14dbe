/** The Gradle plugin. */
@NullMarked
package dev.plaindoc.gradle;

import org.jspecify.annotations.NullMarked;
