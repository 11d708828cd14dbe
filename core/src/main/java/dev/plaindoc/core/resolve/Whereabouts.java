package dev.plaindoc.core.resolve;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a name that the project lacks.
 *
 * @param url where it is documented
 * @param possible whether it exists, or may for all that the sources say
 */
record Whereabouts(@Nullable String url, boolean possible) {
  static final Whereabouts NOWHERE = new Whereabouts(null, false);
  static final Whereabouts UNKNOWN = new Whereabouts(null, true);

  static Whereabouts of(@Nullable String url, boolean possible) {
    return new Whereabouts(url, possible || url != null);
  }

  /** Returns the better of this answer and another, which is sought only if it could be better. */
  Whereabouts or(Supplier<Whereabouts> other) {
    Whereabouts next = url != null ? this : other.get();
    return of(next.url, possible || next.possible);
  }
}
