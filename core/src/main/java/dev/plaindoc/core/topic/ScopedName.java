package dev.plaindoc.core.topic;

import java.util.List;

/**
 * A full name with the part of it that is the scope.
 *
 * @param scope the symbol of what holds the topic
 * @param symbol the whole name
 */
public record ScopedName(List<String> scope, List<String> symbol) {
  /** Returns a name in a scope. */
  public static ScopedName in(List<String> scope, List<String> segments) {
    return new ScopedName(scope, Symbols.join(scope, segments));
  }

  /** Returns a name that has no scope. */
  public static ScopedName global(List<String> segments) {
    return new ScopedName(List.of(), segments);
  }

  /** Returns whether another has the same scope and symbol. */
  public boolean isSameAs(ScopedName other) {
    return Symbols.areEqual(symbol, other.symbol) && Symbols.areEqual(scope, other.scope);
  }
}
