/**
 * The engine: parse, resolve and build.
 *
 * <p>You implement {@code LanguageModule}, {@code OutputBuilder}, {@code Listener} and the
 * interfaces that their methods return; whatever those gain later has a default. All other
 * interfaces are implemented by the engine alone, and may gain methods. Enums may gain constants.
 */
@NullMarked
package dev.plaindoc.api;

import org.jspecify.annotations.NullMarked;
