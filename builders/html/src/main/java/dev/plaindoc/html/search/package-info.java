/** The data of search and tooltips. */
@NullMarked
package dev.plaindoc.html.search;

import org.jspecify.annotations.NullMarked;
