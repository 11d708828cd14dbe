/** The local web server behind {@code plaindoc serve}, with live reload and editing. */
@NullMarked
package dev.plaindoc.cli.serve;

import org.jspecify.annotations.NullMarked;
