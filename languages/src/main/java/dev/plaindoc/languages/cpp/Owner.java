package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.model.Visibility;
import java.util.List;

/** The file, namespace or class that members are being read in. */
final class Owner {
  final List<String> symbol;

  /** The name that constructors have; empty outside a class. */
  final String className;

  /** What the latest access label said. */
  Visibility visibility;

  Owner(List<String> symbol, String className, Visibility visibility) {
    this.symbol = symbol;
    this.className = className;
    this.visibility = visibility;
  }

  boolean isClass() {
    return !className.isEmpty();
  }
}
