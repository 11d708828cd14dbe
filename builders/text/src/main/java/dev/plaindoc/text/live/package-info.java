/** Pushes pages to a live MediaWiki and pulls edits from it, through its Action API. */
@NullMarked
package dev.plaindoc.text.live;

import org.jspecify.annotations.NullMarked;
