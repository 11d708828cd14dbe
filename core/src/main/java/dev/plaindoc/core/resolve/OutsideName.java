package dev.plaindoc.core.resolve;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The result of looking for a name outside the project.
 *
 * @param url where it is documented, if that is known
 * @param possible whether it exists or may exist; if not, a link to it is broken
 */
record OutsideName(@Nullable String url, boolean possible) {
  static final OutsideName NOWHERE = new OutsideName(null, false);
  static final OutsideName UNKNOWN = new OutsideName(null, true);

  static OutsideName of(@Nullable String url, boolean possible) {
    return new OutsideName(url, possible || url != null);
  }

  /**
   * Returns the better of this result and another, which is computed only if this one has no URL.
   */
  OutsideName or(Supplier<OutsideName> other) {
    OutsideName next = url != null ? this : other.get();
    return of(next.url, possible || next.possible);
  }
}
