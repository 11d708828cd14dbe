/**
 * The engine: parse, resolve and build. These rules hold for the whole API.
 *
 * <ul>
 *   <li>You implement {@code LanguageModule}, {@code OutputBuilder} and the interfaces that their
 *       methods return, and {@code Listener}, {@code MarkupVisitor}, {@code BuildContext.Task} and
 *       {@code BuildContext.Content}. Whatever those gain later has a default. All other interfaces
 *       are implemented by the engine alone, and may gain methods.
 *   <li>An enum may gain constants at any position, so give a switch a default and keep no ordinal.
 *   <li>No argument and no result is null, and a collection that is returned cannot be changed.
 *   <li>What is immutable is thread-safe. A {@code Builder} is not, and its setters replace what
 *       was set before unless they say that they add.
 * </ul>
 */
@NullMarked
package dev.plaindoc.api;

import org.jspecify.annotations.NullMarked;
