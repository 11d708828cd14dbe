/** Extension points for the ways in which comments and guides are written. */
@NullMarked
package dev.plaindoc.api.comment;

import org.jspecify.annotations.NullMarked;
