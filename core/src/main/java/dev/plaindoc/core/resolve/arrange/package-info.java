/** Puts the topics that are shown on pages, and gives them addresses and anchors. */
@NullMarked
package dev.plaindoc.core.resolve.arrange;

import org.jspecify.annotations.NullMarked;
