/**
 * Reads <em>inventories</em>: the files in which other sites list the names that they document,
 * such as Sphinx's {@code objects.inv}.
 */
@NullMarked
package dev.plaindoc.core.resolve.inventory;

import org.jspecify.annotations.NullMarked;
