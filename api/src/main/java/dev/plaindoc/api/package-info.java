/**
 * The engine: parse, resolve and build. For that you need {@link dev.plaindoc.api.Plaindoc}, a
 * {@code Project} and the types of this package, and to read the result {@code Documentation},
 * {@code Page}, {@code ResolvedTopic}, {@code Markup} and {@code Diagnostic}.
 *
 * <p>The packages {@code language}, {@code comment} and {@code importer} are for adding a language,
 * and {@code output} is for adding a format. {@code diff}, {@code edit} and {@code wiki} build on
 * the three phases, which need nothing of theirs.
 *
 * <p>These rules hold for the whole API.
 *
 * <ul>
 *   <li>You implement the extension points, the interfaces that their methods return, and the
 *       callbacks. Whatever those gain later has a default. All other interfaces are implemented by
 *       the engine alone, and may gain methods.
 *   <li>An enum may gain constants at any position, so give a switch a default and keep no ordinal.
 *   <li>No argument and no result is null, and a collection that is returned cannot be changed.
 *   <li>What is immutable is thread-safe. A {@code Builder} is not, and its setters replace what
 *       was set before unless they say that they add.
 * </ul>
 */
@NullMarked
package dev.plaindoc.api;

import org.jspecify.annotations.NullMarked;
