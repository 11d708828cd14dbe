/** What the parsers share that change declarations on their way to the engine. */
@NullMarked
package dev.plaindoc.languages.sink;

import org.jspecify.annotations.NullMarked;
