package dev.plaindoc.languages.go;

import dev.plaindoc.languages.standard.NameLists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds built-ins and the standard packages on Go's site. Thread-safe. */
final class GoStandardLibrary {
  private static final String SITE = "https://pkg.go.dev/";
  private static final Set<String> BUILT_IN = Set.of("any", "comparable", "error");

  /** The standard packages that are newer than the list. */
  private static final Set<String> NEWER =
      Set.of("cmp crypto/ecdh iter log/slog maps math/rand/v2 slices unique weak".split(" "));

  private final NameLists names = new NameLists(GoStandardLibrary.class);

  /** A path starts with an import path or, as a link may, with only its last part. */
  Optional<String> url(List<String> path) {
    String first = path.get(0);
    if (path.size() == 1) {
      return BUILT_IN.contains(first) ? Optional.of(SITE + "builtin#" + first) : Optional.empty();
    }
    String anchor = "#" + String.join(".", path.subList(1, path.size())).replaceFirst("\\(.*", "");
    if (names.get("packages").contains(first)
        || NEWER.contains(first)
        || first.startsWith("golang.org/x/")) {
      return Optional.of(SITE + first + anchor);
    }
    List<String> meant =
        Stream.concat(names.get("packages").stream(), NEWER.stream())
            .filter(name -> name.endsWith("/" + first))
            .toList();
    return meant.size() == 1 ? Optional.of(SITE + meant.get(0) + anchor) : Optional.empty();
  }
}
