package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Markup;
import org.jspecify.annotations.Nullable;

/**
 * What an address leads to.
 *
 * @param link null if only the label can be shown
 * @param problem why the link is missing or leads only near its target, or an empty string
 */
record FoundLink(@Nullable Markup link, String problem) {
  static FoundLink of(Markup link) {
    return new FoundLink(link, "");
  }
}
