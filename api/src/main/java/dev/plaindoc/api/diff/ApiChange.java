package dev.plaindoc.api.diff;

import java.util.List;
import java.util.Optional;

/**
 * One difference between two versions. A type that is added or removed is one change: its members
 * are not listed. Immutable.
 */
public interface ApiChange {
  /** What happened. More may be added. */
  enum Kind {
    /** The name, or this overload of it, is new. */
    ADDED,
    /** The name, or this overload of it, is gone. */
    REMOVED,
    /** Its parameters, types, modifiers or parents differ. */
    CHANGED,
    /** It has been deprecated. */
    DEPRECATED
  }

  /** What a change does to code that uses the library, from the least to the most. */
  enum Impact {
    /** That code goes on working. */
    COMPATIBLE,
    /** The source alone cannot tell. */
    UNKNOWN,
    /** Some of that code stops working. */
    BREAKING
  }

  /** Returns the public name. */
  List<String> name();

  /** Returns what happened. */
  Kind kind();

  /** Returns the effect on users. */
  Impact impact();

  /**
   * Returns whether it is a breaking change that matches a pattern of {@link ApiDiff#accepting}.
   */
  boolean isAccepted();

  /** Returns what differs, or why it matters, in words. */
  List<String> details();

  /** Returns the prototype in the earlier version; none for what is added. */
  Optional<String> before();

  /** Returns the prototype in the later version; none for what is removed. */
  Optional<String> after();
}
