/** The HTML site. Start at {@link dev.plaindoc.html.HtmlBuilder}. */
@NullMarked
package dev.plaindoc.html;

import org.jspecify.annotations.NullMarked;
