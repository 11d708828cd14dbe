package dev.plaindoc.core.resolve.surface;

import dev.plaindoc.api.importer.Glob;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The names that a project keeps out of its API, each with all that is in it. Immutable. */
final class HiddenNames {
  /**
   * A pattern.
   *
   * @param literal a part without wildcards, whose absence settles most names at once
   */
  private record Rule(String literal, boolean onlyScopes, Glob name, Glob inside) {}

  private final List<Rule> rules = new ArrayList<>();

  HiddenNames(List<String> patterns) {
    for (String pattern : patterns) {
      String path = pattern.replaceFirst("\\.$", "").replace('.', '/');
      String literal =
          Stream.of(path.split("[*?/]|\\[.*]|\\{.*}"))
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      rules.add(
          new Rule(
              literal,
              pattern.endsWith("."),
              Glob.withClasses(path),
              Glob.withClasses(path + "/**")));
    }
  }

  /** Takes a name, and whether it is that of a module, namespace or type. */
  boolean hides(List<String> name, boolean isScope) {
    if (rules.isEmpty()) {
      return false;
    }
    String path = String.join("/", name).replace('.', '/');
    return rules.stream()
        .anyMatch(
            rule ->
                path.contains(rule.literal)
                    && (((isScope || !rule.onlyScopes) && rule.name.matches(path))
                        || rule.inside.matches(path)));
  }
}
