/** What all pages share: the template, styles and scripts. */
@NullMarked
package dev.plaindoc.html.frame;

import org.jspecify.annotations.NullMarked;
