/** One reader of signatures and types for all languages, each of which gives it a notation. */
@NullMarked
package dev.plaindoc.languages.signature;

import org.jspecify.annotations.NullMarked;
