/** Writes MediaWiki and MoinMoin, and reads them back. */
@NullMarked
package dev.plaindoc.text.wiki;

import org.jspecify.annotations.NullMarked;
