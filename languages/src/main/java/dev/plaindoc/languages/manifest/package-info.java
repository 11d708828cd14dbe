/** Reads the file formats that the build files of several languages share. */
@NullMarked
package dev.plaindoc.languages.manifest;

import org.jspecify.annotations.NullMarked;
