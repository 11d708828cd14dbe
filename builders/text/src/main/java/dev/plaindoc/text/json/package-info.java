/** The whole model as JSON. */
@NullMarked
package dev.plaindoc.text.json;

import org.jspecify.annotations.NullMarked;
