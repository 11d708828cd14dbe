/** What git knows of a folder: what it ignores, what it has committed, and where it publishes. */
@NullMarked
package dev.plaindoc.core.git;

import org.jspecify.annotations.NullMarked;
