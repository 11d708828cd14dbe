package dev.plaindoc.core.topic;

import java.util.List;

/**
 * A full name with the part of it that is the scope.
 *
 * @param scope the symbol of what holds the topic
 * @param symbol the whole name
 */
public record Name(List<String> scope, List<String> symbol) {
  /** Returns a name in a scope. */
  public static Name in(List<String> scope, List<String> segments) {
    return new Name(scope, Symbols.join(scope, segments));
  }

  /** Returns a name that has no scope. */
  public static Name global(List<String> segments) {
    return new Name(List.of(), segments);
  }
}
