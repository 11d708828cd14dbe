/** The pages that Markdown and the wikis have in common. */
@NullMarked
package dev.plaindoc.text.pages;

import org.jspecify.annotations.NullMarked;
