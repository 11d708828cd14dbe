/** What the phases produce: topics, markup, pages, indexes and the menu. */
@NullMarked
package dev.plaindoc.api.model;

import org.jspecify.annotations.NullMarked;
