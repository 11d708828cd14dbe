package dev.plaindoc.core.discover;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Streams;
import dev.plaindoc.api.importer.RepositoryFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Chooses the packages that make up a repository's library, and says why the others do not. */
final class PackageChoice {
  private final RepositoryView view;
  private final RepositoryFolder root;
  private final Map<FoundPackage, String> reasons = new LinkedHashMap<>();
  private final List<FoundPackage> chosen = new ArrayList<>();

  PackageChoice(RepositoryView view, RepositoryFolder root, PackageFinder found) {
    this.view = view;
    this.root = root;
    List<FoundPackage> unpublished = new ArrayList<>();
    for (FoundPackage each : found.packages) {
      String reason = found.leftOut.get(each.path());
      if (reason != null) {
        reasons.put(each, reason);
      } else if (each.isConfig() || !Iterables.isEmpty(each.files())) {
        (each.manifest().isPublished() ? chosen : unpublished).add(each);
      } else if (!each.sources().isEmpty()) {
        reasons.put(each, each.manifest().whyUnpublished().orElse("no sources"));
      }
    }
    // An application, or a library that is not released yet, is documented all the same.
    if (chosen.isEmpty()) {
      chosen.addAll(unpublished);
    } else {
      unpublished.forEach(each -> reasons.put(each, each.manifest().whyUnpublished().orElse("")));
    }
    chosen.stream().filter(FoundPackage::isConfig).findFirst().ifPresent(this::preferConfig);
    keepMainEcosystem();
    reasons.keySet().removeIf(this::isPartOfAnother);
  }

  /** A manifest may only mark a folder of the package around it. */
  private boolean isPartOfAnother(FoundPackage inner) {
    Path file = Iterables.getFirst(inner.files(), null);
    return file != null
        && chosen.stream()
            .anyMatch(
                outer ->
                    outer.ecosystem().equals(inner.ecosystem())
                        && !outer.isConfig()
                        && outer.takes(file));
  }

  /** What a project tells its documentation tool counts before what it tells its compiler. */
  private void preferConfig(FoundPackage config) {
    chosen.stream()
        .filter(each -> !each.isConfig() && each.ecosystem().equals(config.ecosystem()))
        .forEach(
            each -> reasons.put(each, config.folder().shown(config.file()) + " says what to read"));
    chosen.removeIf(reasons::containsKey);
  }

  /**
   * The main ecosystem is the one with the most code among those that have a manifest at the top.
   * Another stays only if it has more code still.
   */
  private void keepMainEcosystem() {
    ListMultimap<String, FoundPackage> ecosystems =
        Multimaps.index(chosen, FoundPackage::ecosystem);
    if (ecosystems.keySet().size() < 2 || chosen.stream().noneMatch(this::isDeclaredAtTop)) {
      return;
    }
    Map<String, Long> sizes = Maps.toMap(ecosystems.keySet(), name -> size(ecosystems.get(name)));
    FoundPackage main =
        chosen.stream()
            .filter(this::isDeclaredAtTop)
            .max(Comparator.comparingLong(each -> sizes.getOrDefault(each.ecosystem(), 0L)))
            .orElseThrow();
    long least = sizes.getOrDefault(main.ecosystem(), 0L);
    for (FoundPackage each : chosen) {
      boolean stays =
          each.ecosystem().equals(main.ecosystem())
              || (!each.isConfig() && sizes.getOrDefault(each.ecosystem(), 0L) > least)
              || (main.isConfig() && isDeclaredAtTop(each));
      if (!stays) {
        reasons.put(each, "the main ecosystem is " + main.ecosystem());
      }
    }
    chosen.removeIf(reasons::containsKey);
  }

  private boolean isDeclaredAtTop(FoundPackage found) {
    return found.origin().equals(root);
  }

  private long size(List<FoundPackage> packages) {
    return packages.stream()
        .flatMap(each -> Streams.stream(each.files()))
        .distinct()
        .mapToLong(view::size)
        .sum();
  }

  /** Returns the packages to document. */
  List<FoundPackage> chosen() {
    return chosen;
  }

  /** Returns why each of the others is left out. One that declares no sources is not listed. */
  Map<FoundPackage, String> leftOut() {
    return reasons;
  }
}
