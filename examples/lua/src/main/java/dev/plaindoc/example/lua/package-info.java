/** A plugin that reads Lua's annotated comments, and the rockspecs of LuaRocks. */
@NullMarked
package dev.plaindoc.example.lua;

import org.jspecify.annotations.NullMarked;
