/** Full support for JavaScript and TypeScript, which share a grammar. */
@NullMarked
package dev.plaindoc.languages.javascript;

import org.jspecify.annotations.NullMarked;
