/** The data of the menu, in each of its views. */
@NullMarked
package dev.plaindoc.html.menu;

import org.jspecify.annotations.NullMarked;
