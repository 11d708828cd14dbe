package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.model.Visibility;
import java.util.List;

/** The file, namespace or class that members are being read in. */
final class Owner {
  final List<String> symbol;

  /** The name that constructors have; empty outside a class. */
  final String className;

  /** The namespace that it is, or that it is in. */
  final List<String> namespace;

  /** What the latest access label said. */
  Visibility visibility;

  /** Makes a file or a namespace. */
  Owner(List<String> symbol, Visibility visibility) {
    this(symbol, "", symbol, visibility);
  }

  Owner(List<String> symbol, String className, List<String> namespace, Visibility visibility) {
    this.namespace = namespace;
    this.symbol = symbol;
    this.className = className;
    this.visibility = visibility;
  }

  boolean isClass() {
    return !className.isEmpty();
  }
}
