/** The prototypes of SQL. */
@NullMarked
package dev.plaindoc.languages.sql;

import org.jspecify.annotations.NullMarked;
