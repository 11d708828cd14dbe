/** Keeps a live MediaWiki and the sources in step. */
@NullMarked
package dev.plaindoc.api.wiki;

import org.jspecify.annotations.NullMarked;
