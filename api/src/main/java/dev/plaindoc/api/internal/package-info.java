/** What joins the API to the engine. It is no part of the API, and may change at any time. */
@NullMarked
package dev.plaindoc.api.internal;

import org.jspecify.annotations.NullMarked;
