/**
 * Reads the sites of other generators: the <em>inventories</em> in which they list their names,
 * such as Sphinx's {@code objects.inv}, and the addresses of a project's former site.
 */
@NullMarked
package dev.plaindoc.languages.sites;

import org.jspecify.annotations.NullMarked;
