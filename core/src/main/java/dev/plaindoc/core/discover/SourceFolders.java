package dev.plaindoc.core.discover;

import dev.plaindoc.core.source.PathPatterns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The folders to read, each with the patterns of its files. */
final class SourceFolders {
  private final Map<Path, Set<String>> patterns = new TreeMap<>();

  /** Returns the patterns of a folder, to add to, given its absolute path. */
  Set<String> at(Path folder) {
    return patterns.computeIfAbsent(folder, key -> new LinkedHashSet<>());
  }

  /**
   * Returns the patterns by folder. An input inside another is walked on its own, so it also gets
   * those of the outer one that reach into it.
   */
  Map<Path, List<String>> all() {
    Map<Path, List<String>> all = new LinkedHashMap<>();
    patterns.forEach(
        (folder, own) -> {
          Set<String> complete = new LinkedHashSet<>(own);
          for (Path outer = folder.getParent(); outer != null; outer = outer.getParent()) {
            complete.addAll(
                reaching(
                    patterns.getOrDefault(outer, Set.of()),
                    RepositoryView.slashed(outer.relativize(folder))));
          }
          List<String> list = new ArrayList<>(complete);
          while (!list.isEmpty() && list.get(list.size() - 1).startsWith("!")) {
            list.remove(list.size() - 1);
          }
          all.put(folder, list);
        });
    return all;
  }

  private static List<String> reaching(Set<String> outer, String path) {
    List<String> inner = new ArrayList<>();
    for (String pattern : outer) {
      String sign = pattern.startsWith("!") ? "!" : "";
      String plain = pattern.substring(sign.length());
      String anchored = plain.replaceFirst("^/", "");
      int deep = anchored.indexOf("**");
      if (!sign.isEmpty() && new PathPatterns(List.of(pattern, "*")).indexOf(path) < 0) {
        break;
      } else if (!plain.contains("/")) {
        inner.add(pattern);
      } else if (anchored.startsWith(path + "/")) {
        inner.add(sign + anchored.substring(path.length()));
      } else if (deep >= 0 && (path + "/").startsWith(anchored.substring(0, deep))) {
        inner.add(sign + "/" + anchored.substring(deep));
      }
    }
    return inner;
  }
}
