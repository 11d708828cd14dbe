/** The extension point that reads a repository's build files. Start at {@link ProjectImporter}. */
@NullMarked
package dev.plaindoc.api.importer;

import org.jspecify.annotations.NullMarked;
