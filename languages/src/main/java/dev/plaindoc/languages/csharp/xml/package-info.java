/** XML documentation comments, as in C#. */
@NullMarked
package dev.plaindoc.languages.csharp.xml;

import org.jspecify.annotations.NullMarked;
