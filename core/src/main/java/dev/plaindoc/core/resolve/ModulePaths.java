package dev.plaindoc.core.resolve;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Nests modules by their names. A start of a name is a level of the tree if it is a module itself,
 * or if names go on from it in several ways.
 */
final class ModulePaths {
  private static final Pattern SLASH = Pattern.compile("/");
  private static final Pattern OPERATOR = Pattern.compile("::|[.\\\\]");

  private final Set<String> modules;
  private final SetMultimap<String, String> continuations = HashMultimap.create();

  ModulePaths(Collection<String> titles) {
    modules = new HashSet<>(titles);
    for (String title : titles) {
      String outer = "";
      for (Matcher separator = separators(title); separator.find(); ) {
        continuations.put(outer, title.substring(0, separator.start()));
        outer = title.substring(0, separator.start());
      }
      continuations.put(outer, title);
    }
  }

  /** The dots in a path such as {@code example.org/mill} divide nothing. */
  private static Matcher separators(String title) {
    return (title.indexOf('/') >= 0 ? SLASH : OPERATOR).matcher(title);
  }

  /** Returns the title of each level that leads to a module, such as {@code [java.util, zip]}. */
  List<String> of(String title) {
    List<String> path = new ArrayList<>();
    int start = 0;
    boolean leadsPaths = continuations.get(title).stream().anyMatch(inner -> inner.contains("/"));
    for (Matcher separator = separators(title); !leadsPaths && separator.find(); ) {
      String outer = title.substring(0, separator.start());
      if (separator.start() > start
          && separator.end() < title.length()
          && (modules.contains(outer) || continuations.get(outer).size() > 1)) {
        path.add(title.substring(start, separator.start()));
        start = separator.end();
      }
    }
    path.add(title.substring(start));
    return List.copyOf(path);
  }
}
