/** Full support for Protocol Buffers, as a plugin. */
@NullMarked
package dev.plaindoc.example.protobuf;

import org.jspecify.annotations.NullMarked;
