/** What the tests of several modules share. It knows only the API. */
@NullMarked
package dev.plaindoc.testing;

import org.jspecify.annotations.NullMarked;
