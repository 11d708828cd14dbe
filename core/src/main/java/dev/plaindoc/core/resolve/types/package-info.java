/**
 * What signatures mean: the target of each name, the ancestors and members of each type, what
 * overrides what, and the types that authors leave out. All of it is worked out when first asked
 * for, by rules that each language supplies. Start at {@link
 * dev.plaindoc.core.resolve.types.TypeResolver}.
 */
@NullMarked
package dev.plaindoc.core.resolve.types;

import org.jspecify.annotations.NullMarked;
