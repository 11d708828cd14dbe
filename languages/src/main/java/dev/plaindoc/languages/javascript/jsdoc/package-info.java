/** JSDoc and TSDoc comments. */
@NullMarked
package dev.plaindoc.languages.javascript.jsdoc;

import org.jspecify.annotations.NullMarked;
