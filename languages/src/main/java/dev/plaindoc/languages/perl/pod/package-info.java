/** Perl's Plain Old Documentation. */
@NullMarked
package dev.plaindoc.languages.perl.pod;

import org.jspecify.annotations.NullMarked;
