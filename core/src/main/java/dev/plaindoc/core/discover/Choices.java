package dev.plaindoc.core.discover;

import com.google.common.collect.Iterables;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Discovery;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.source.Exclusions;
import dev.plaindoc.core.source.FileGate.Verdict;
import dev.plaindoc.core.source.PathPatterns;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The record of a discovery, which can say for any path why it is documented or not. */
final class Choices implements Discovery {
  private final RepositoryView view;
  private final RepositoryFolder root;
  private final Project project;
  private final PackageChoice packages;
  private final List<RepositoryFolder> aside;
  private final List<Diagnostic> diagnostics;

  private record PackageEntry(Path path, String name, Optional<String> whyLeftOut)
      implements Choice {}

  Choices(
      RepositoryView view,
      RepositoryFolder root,
      Project project,
      PackageChoice packages,
      List<RepositoryFolder> aside,
      List<Diagnostic> diagnostics) {
    this.view = view;
    this.root = root;
    this.project = project;
    this.packages = packages;
    this.aside = aside;
    this.diagnostics = diagnostics;
  }

  @Override
  public Path folder() {
    return root.location();
  }

  @Override
  public Path top() {
    return view.top();
  }

  @Override
  public List<Choice> choices() {
    return Stream.concat(packages.chosen().stream(), packages.leftOut().keySet().stream())
        .sorted(Comparator.comparingInt(each -> each.path().getNameCount()))
        .<Choice>map(
            each ->
                new PackageEntry(
                    view.shown(each.path()),
                    each.manifest().name(),
                    Optional.ofNullable(packages.leftOut().get(each))))
        .toList();
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public synchronized String explain(Path path) {
    return path + " " + verdict(path.toAbsolutePath().normalize()) + ".";
  }

  private String verdict(Path path) {
    if (!path.startsWith(view.top())) {
      return "is left out: it lies outside the repository";
    }
    if (!Files.exists(path)) {
      return "does not exist";
    }
    Verdict verdict = view.gate().judge(path);
    if (verdict != Verdict.ADMITTED) {
      return "is left out: " + verdict.reason();
    }
    if (project.site().homePage().filter(page -> absolute(page).equals(path)).isPresent()) {
      return "is the home page";
    }
    if (Exclusions.leavesOut(project, path)) {
      return "is left out: it is hidden, or named like a folder of tests, examples or dependencies";
    }
    for (FoundPackage each : packages.chosen()) {
      if (holds(each, path)) {
        return "is read: " + shown(each) + " declares sources there";
      }
    }
    if (isMatched(path)) {
      return packages.chosen().isEmpty()
          ? "is read: no manifest declares any sources, so the whole folder is"
          : "is read for its guides";
    }
    return "is left out: " + whyLeftOut(path);
  }

  private String whyLeftOut(Path path) {
    Optional<FoundPackage> nearest =
        Stream.concat(packages.chosen().stream(), packages.leftOut().keySet().stream())
            .filter(each -> path.startsWith(each.folder().location()) || holds(each, path))
            .max(
                Comparator.comparing((FoundPackage each) -> holds(each, path))
                    .thenComparingInt(each -> each.path().getNameCount()));
    Optional<RepositoryFolder> passedOver =
        aside.stream()
            .filter(folder -> path.startsWith(folder.location()))
            .filter(
                folder ->
                    nearest.stream().noneMatch(each -> each.path().startsWith(folder.location())))
            .findFirst();
    if (nearest.isEmpty()) {
      return passedOver
          .map(folder -> "a folder named " + folder.name() + " is read only if a manifest lists it")
          .orElse("no manifest declares it");
    }
    String reason = packages.leftOut().get(nearest.get());
    return reason == null
        ? "it is not among the sources that " + shown(nearest.get()) + " declares"
        : "it belongs to " + shown(nearest.get()) + " (" + reason + ")";
  }

  private static boolean holds(FoundPackage found, Path path) {
    return Iterables.any(found.files(), file -> file.startsWith(path));
  }

  private boolean isMatched(Path path) {
    List<String> patterns =
        project.inputs().stream()
            .filter(input -> absolute(input.folder()).equals(root.location()))
            .flatMap(input -> input.includedPatterns().stream())
            .toList();
    PathPatterns wanted = new PathPatterns(patterns);
    String relative = RepositoryView.slashed(root.location().relativize(path));
    return path.startsWith(root.location())
        && (Files.isDirectory(path) ? root.find("./" + relative + "/**") : List.of(relative))
            .stream().anyMatch(file -> wanted.indexOf(file) >= 0);
  }

  private Path shown(FoundPackage found) {
    return view.shown(found.path());
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
