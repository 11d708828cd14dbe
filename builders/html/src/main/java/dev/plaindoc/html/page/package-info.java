/** The content of each kind of page. */
@NullMarked
package dev.plaindoc.html.page;

import org.jspecify.annotations.NullMarked;
