/** What parsing produces. */
@NullMarked
package dev.plaindoc.core.topic;

import org.jspecify.annotations.NullMarked;
