/**
 * Notes, tabs, includes and cross-references: each is written once here, whatever syntax asks for
 * it.
 */
@NullMarked
package dev.plaindoc.languages.prose.directive;

import org.jspecify.annotations.NullMarked;
