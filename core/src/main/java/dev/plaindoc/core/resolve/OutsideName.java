package dev.plaindoc.core.resolve;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a name that the project lacks.
 *
 * @param url where it is documented
 * @param possible whether it exists, or may for all that the sources say
 */
record OutsideName(@Nullable String url, boolean possible) {
  static final OutsideName NOWHERE = new OutsideName(null, false);
  static final OutsideName UNKNOWN = new OutsideName(null, true);

  static OutsideName of(@Nullable String url, boolean possible) {
    return new OutsideName(url, possible || url != null);
  }

  /** Returns the better of this answer and another, which is sought only if it could be better. */
  OutsideName or(Supplier<OutsideName> other) {
    OutsideName next = url != null ? this : other.get();
    return of(next.url, possible || next.possible);
  }
}
