/** What to document, and with which settings. */
@NullMarked
package dev.plaindoc.api.project;

import org.jspecify.annotations.NullMarked;
