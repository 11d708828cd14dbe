/** Edits that flow from the documentation back into the comments. */
@NullMarked
package dev.plaindoc.api.edit;

import org.jspecify.annotations.NullMarked;
