/** The syntax that site generators add to Markdown, which is translated to directives and roles. */
@NullMarked
package dev.plaindoc.languages.prose.extended;

import org.jspecify.annotations.NullMarked;
