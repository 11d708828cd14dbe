package dev.plaindoc.core.discover;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Guide;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.git.Checkout;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Makes the project of the library in a repository: its sources, guides, title and links. */
public final class Repository {
  private static final List<String> READMES =
      List.of(
          "README.md",
          "readme.md",
          "Readme.md",
          "README.markdown",
          "README.rst",
          "README.rdoc",
          "README.txt",
          "README",
          ".github/README.md");

  private final RepositoryView view;
  private final RepositoryFolder root;
  private final List<ProjectImporter> importers;
  private final PackageFinder found;

  private final SourceFolders sources = new SourceFolders();

  private Repository(Path folder, List<ProjectImporter> importers) throws IOException {
    Path start = folder.toAbsolutePath().normalize();
    this.importers = importers;
    view =
        new RepositoryView(
            folder, Checkout.topAbove(start).orElse(start), RepositoryView.Reach.PUBLISHED);
    view.list(start);
    root = view.folderAt(start).orElseThrow();
    found = new PackageFinder(importers);
  }

  /**
   * Returns the project of the repository in a folder.
   *
   * @throws ConfigException if the folder or the library's manifest cannot be read
   */
  public static Project discover(Path folder, List<ProjectImporter> importers) {
    try {
      return new Repository(folder, importers).project();
    } catch (IOException failure) {
      String message = "the folder cannot be read: " + ErrorMessages.of(failure);
      throw new ConfigException(
          List.of(Diagnostic.error("missing-folder", folder.toString(), 0, message)));
    }
  }

  private Project project() {
    found.walk(root);
    PackageChoice choice = new PackageChoice(view, root, found);
    List<FoundPackage> chosen = choice.chosen();
    List<Diagnostic> diagnostics = new ArrayList<>(diagnostics(chosen));
    Optional<Project> configured =
        chosen.stream()
            .filter(FoundPackage::isConfig)
            .findFirst()
            .map(
                each -> ToolConfigs.read(view.shown(each.path()), view.top(), importers).project());
    Project project =
        configured.isPresent() && chosen.size() == 1
            ? configured.get()
            : library(configured.map(Project::toBuilder).orElseGet(Project::builder), chosen);
    return project.toBuilder()
        .inputs(withSourceLinks(project.inputs()))
        .site(withoutRefusedHomePage(project.site(), diagnostics))
        .discovery(new Choices(view, root, project, choice, found.aside, List.copyOf(diagnostics)))
        .build();
  }

  /** A malformed manifest stops the run, unless it lies in a folder apart from the library's. */
  private List<Diagnostic> diagnostics(List<FoundPackage> chosen) {
    if (found.errors.containsKey(root)
        || (!found.errors.isEmpty()
            && chosen.stream().noneMatch(each -> each.origin().equals(root)))) {
      throw new ConfigException(found.errors.values().stream().distinct().toList());
    }
    Set<Diagnostic> all = new LinkedHashSet<>(found.diagnostics);
    all.addAll(found.errorsAsWarnings("its package is left out"));
    return List.copyOf(all);
  }

  private Project library(Project.Builder project, List<FoundPackage> chosen) {
    Set<String> atRoot = sources.at(root.location());
    // The root is an input even with nothing to read, since it holds the README's pictures.
    atRoot.add("/README.md");
    addGuides(found.guides);
    found.guideFiles.forEach((folder, pattern) -> addPattern(folder.location(), "/" + pattern));
    List<Encoding> encodings = new ArrayList<>();
    chosen.forEach(each -> addSources(each, encodings));

    List<String> excluded = new ArrayList<>(List.of(".*", "node_modules", "__pycache__"));
    if (chosen.isEmpty()) {
      atRoot.add("*");
      found.aside.stream()
          .filter(folder -> !PackageFinder.isNamespace(root, folder))
          .map(folder -> root.pathTo(folder).replaceFirst("/$", ""))
          .filter(
              path ->
                  atRoot.stream()
                      .noneMatch(
                          pattern -> pattern.startsWith("/" + path + "/") && pattern.contains("*")))
          .forEach(path -> excluded.add("/" + path));
    }
    LibraryName name = LibraryName.of(root, chosen, found.packages);
    Site.Builder site = Site.builder().title(name.name().isEmpty() ? "Documentation" : name.name());
    if (!name.version().isEmpty()) {
      site.subtitle(name.version());
    }
    Optional<Path> readme =
        READMES.stream()
            .filter(root::hasFile)
            .findFirst()
            .map(root.location()::resolve)
            .map(view::shown);
    readme.ifPresent(site::homePage);
    site.guides(found.guides);
    found.inventories.forEach((file, url) -> project.inventory(view.shown(file), url));
    return project
        .inputs(inputs())
        .excludedPatterns(excluded)
        .excludedPaths(readme.stream().toList())
        .hiddenNames(
            chosen.stream()
                .flatMap(each -> each.manifest().hiddenNames().stream())
                .distinct()
                .toList())
        .libraries(
            chosen.stream()
                .flatMap(each -> each.manifest().libraries().stream())
                .distinct()
                .toList())
        .encodings(encodings)
        .plainComments(
            (chosen.isEmpty() ? found.packages : chosen)
                .stream().anyMatch(each -> each.manifest().hasPlainComments()))
        .apiOnly(true)
        .site(site.build())
        .build();
  }

  private void addGuides(List<Guide> guides) {
    for (Guide guide : guides) {
      guide.file().ifPresent(file -> addPattern(file, ""));
      addGuides(guide.children());
    }
  }

  /** Adds a path of the repository, and a pattern after it. */
  private void addPattern(Path path, String pattern) {
    if (path.startsWith(root.location())) {
      String relative = RepositoryView.slashed(root.location().relativize(path));
      sources.at(root.location()).add((relative.isEmpty() ? "" : "/" + relative) + pattern);
    }
  }

  private void addSources(FoundPackage each, List<Encoding> encodings) {
    each.sources()
        .forEach(
            (folder, patterns) -> {
              sources.at(folder.location()).addAll(patterns);
              each.manifest()
                  .charset()
                  .filter(charset -> !charset.equals(UTF_8))
                  .map(charset -> Encoding.builder(charset).folder(view.shown(folder.location())))
                  .ifPresent(encoding -> encodings.add(encoding.build()));
            });
  }

  private List<Input> inputs() {
    return sources.all().entrySet().stream()
        .map(
            each ->
                Input.builder(view.shown(each.getKey())).includedPatterns(each.getValue()).build())
        .toList();
  }

  private List<Input> withSourceLinks(List<Input> inputs) {
    Optional<UnaryOperator<String>> templates =
        Checkout.around(root.location()).flatMap(Checkout::linkTemplates);
    List<Input> linked = new ArrayList<>();
    for (Input input : inputs) {
      Input.Builder builder = input.toBuilder();
      String folder =
          RepositoryView.slashed(
              view.top().relativize(input.folder().toAbsolutePath().normalize()));
      templates.ifPresent(each -> builder.linkTemplate(each.apply(folder)));
      linked.add(builder.build());
    }
    return linked;
  }

  /** Only a home page that the user has named is published whatever git says of it. */
  private Site withoutRefusedHomePage(Site site, List<Diagnostic> diagnostics) {
    Optional<Diagnostic> refusal =
        site.homePage().flatMap(page -> view.gate().judge(page).warning(page));
    if (refusal.isEmpty()) {
      return site;
    }
    diagnostics.add(refusal.get());
    Site.Builder without = Site.builder();
    site.title().ifPresent(without::title);
    site.subtitle().ifPresent(without::subtitle);
    return without.build();
  }
}
