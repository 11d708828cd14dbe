package dev.plaindoc.core.discover;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.core.source.PathPatterns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A package that an importer has reported.
 *
 * @param ecosystem the importer's name
 * @param origin the folder whose files led the importer to it, such as the top of a workspace
 * @param isConfig whether the file has a tool's settings too
 */
record FoundPackage(
    String ecosystem,
    RepositoryFolder origin,
    RepositoryFolder folder,
    String file,
    Manifest manifest,
    boolean isConfig) {
  /** Returns the absolute path of the manifest. */
  Path path() {
    return folder.location().resolve(file).normalize();
  }

  /** Returns the source folders that exist, each with its patterns, the exclusions first. */
  Map<RepositoryFolder, List<String>> sources() {
    Map<RepositoryFolder, List<String>> sources = new LinkedHashMap<>();
    List<String> excluded = manifest.excludedPatterns().stream().map("!"::concat).toList();
    manifest
        .sources()
        .forEach(
            (path, patterns) ->
                folder
                    .folder(path)
                    .filter(place -> !patterns.isEmpty())
                    .ifPresent(
                        place ->
                            sources
                                .computeIfAbsent(place, key -> new ArrayList<>(excluded))
                                .addAll(patterns)));
    return sources;
  }

  /** Returns whether a file is among the sources, given its absolute path. */
  boolean takes(Path source) {
    return sources().entrySet().stream()
        .filter(each -> source.startsWith(each.getKey().location()))
        .anyMatch(
            each ->
                new PathPatterns(each.getValue())
                        .indexOf(
                            RepositoryView.slashed(each.getKey().location().relativize(source)))
                    >= 0);
  }

  /** Returns the absolute paths of the source files. Folders are listed only as far as is read. */
  Iterable<Path> files() {
    return Iterables.concat(
        Iterables.transform(
            sources().entrySet(),
            each -> filesIn(each.getKey(), new PathPatterns(each.getValue()))));
  }

  private static Iterable<Path> filesIn(RepositoryFolder root, PathPatterns patterns) {
    Iterable<String> paths =
        Traverser.<String>forTree(
                path ->
                    !path.isEmpty() && !path.endsWith("/")
                        ? List.of()
                        : root
                            .folder(path)
                            .filter(each -> path.isEmpty() || !each.isLink())
                            .stream()
                            .flatMap(each -> each.names().stream())
                            .filter(name -> !name.startsWith(".") && !name.equals("node_modules/"))
                            .map(path::concat)
                            .toList())
            .breadthFirst("");
    return FluentIterable.from(paths)
        .filter(path -> !path.isEmpty() && !path.endsWith("/") && patterns.indexOf(path) >= 0)
        .transform(root.location()::resolve);
  }
}
