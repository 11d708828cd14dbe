/** Arranges the menu, and keeps {@code Menu.txt} in step with the sources. */
@NullMarked
package dev.plaindoc.core.menu;

import org.jspecify.annotations.NullMarked;
