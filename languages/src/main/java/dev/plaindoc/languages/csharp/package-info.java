/** Full support for C#. */
@NullMarked
package dev.plaindoc.languages.csharp;

import org.jspecify.annotations.NullMarked;
