/** The comments that DocC reads. */
@NullMarked
package dev.plaindoc.languages.swift.docc;

import org.jspecify.annotations.NullMarked;
