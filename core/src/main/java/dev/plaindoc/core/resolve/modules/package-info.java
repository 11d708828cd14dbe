/** Which module each topic is in, what holds it, and where imports and exports lead. */
@NullMarked
package dev.plaindoc.core.resolve.modules;

import org.jspecify.annotations.NullMarked;
