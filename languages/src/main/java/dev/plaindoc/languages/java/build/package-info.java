/** Reads the build files of Maven and Gradle, for Java and Kotlin. */
@NullMarked
package dev.plaindoc.languages.java.build;

import org.jspecify.annotations.NullMarked;
