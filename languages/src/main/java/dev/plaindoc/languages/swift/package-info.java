/** Full support for Swift. */
@NullMarked
package dev.plaindoc.languages.swift;

import org.jspecify.annotations.NullMarked;
