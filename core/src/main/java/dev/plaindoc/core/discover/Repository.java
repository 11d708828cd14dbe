package dev.plaindoc.core.discover;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import dev.plaindoc.core.discover.PackageFinder.FoundPackage;
import dev.plaindoc.core.doxygen.Doxyfile;
import dev.plaindoc.core.doxygen.DoxygenProject;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Chooses the sources, guides, title and links of the library in a repository. */
public final class Repository {
  private static final List<String> DOXYFILE_FOLDERS =
      List.of("", "doc", "docs", "doxygen", "doc/doxygen", "docs/doxygen");
  private static final List<String> DOXYFILE_NAMES =
      List.of(
          "Doxyfile", "Doxyfile.in", "doxyfile", "doxygen.cfg", "doxygen.cfg.in", "doxygen.conf");

  private final Path shown;
  private final Path root;
  private final PackageFinder finder;

  /**
   * The file patterns of each source folder, by its path from the root. An empty set means all
   * files.
   */
  private final Map<String, Set<String>> sources = new TreeMap<>();

  private final Set<String> excluded =
      new LinkedHashSet<>(List.of(".*", "node_modules", "__pycache__"));
  private final List<Encoding> encodings = new ArrayList<>();

  private Repository(Path folder, List<LanguageModule> languages) {
    shown = folder;
    root = folder.toAbsolutePath().normalize();
    finder = new PackageFinder(root, languages);
  }

  /**
   * Returns the project of the repository in a folder.
   *
   * @throws ConfigException if it cannot be read
   */
  public static Project discover(Path folder, List<LanguageModule> languages) {
    try {
      return new Repository(folder, languages).project();
    } catch (IOException | DirectoryIteratorException failure) {
      String message = "the folder cannot be read: " + ErrorMessages.of(failure);
      throw new ConfigException(
          List.of(Diagnostic.error("missing-folder", folder.toString(), 0, message)));
    }
  }

  private Project project() throws IOException {
    Optional<Path> doxyfile = doxyfile();
    if (doxyfile.isPresent()) {
      return withSourceLinks(DoxygenProject.of(Doxyfile.read(doxyfile.get())));
    }
    List<FoundPackage> packages = finder.walk();
    List<FoundPackage> published =
        packages.stream().filter(found -> found.manifest().isPublished()).toList();
    published.forEach(this::addSources);
    if (sources.isEmpty()) {
      packages.forEach(this::addSources);
    }
    GuideFinder guides = new GuideFinder(root);
    Set<String> atRoot = new LinkedHashSet<>(guides.patterns());
    if (sources.isEmpty()) {
      atRoot.add("*");
      finder.foldersAside().stream()
          .filter(folder -> !GuideFinder.holdsGuides(folder))
          .forEach(folder -> excluded.add("/" + folder));
    }
    atRoot.addAll(sources.getOrDefault("", Set.of()));
    // The root is an input even with nothing to read, since it holds the README's pictures.
    atRoot.add("/README.md");
    sources.put("", atRoot);
    Site.Builder site = site(published.isEmpty() ? packages : published);
    guides.readme().map(shown::resolve).map(Path::normalize).ifPresent(site::homePage);
    return Project.builder()
        .inputs(inputs())
        .excludedPatterns(List.copyOf(excluded))
        .excludedPaths(guides.readme().map(shown::resolve).stream().toList())
        .skipIgnoredFiles(true)
        .encodings(encodings)
        .apiOnly(true)
        .site(site.build())
        .build();
  }

  private Optional<Path> doxyfile() {
    return DOXYFILE_FOLDERS.stream()
        .flatMap(
            folder ->
                DOXYFILE_NAMES.stream()
                    .map(name -> shown.resolve(folder).resolve(name).normalize()))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private Project withSourceLinks(Project project) {
    Optional<GitCheckout> checkout = GitCheckout.around(root);
    List<Input> inputs = new ArrayList<>();
    for (Input input : project.inputs()) {
      Path folder = input.folder().toAbsolutePath().normalize();
      Input.Builder linked = input.toBuilder();
      checkout
          .filter(git -> folder.startsWith(root))
          .flatMap(git -> git.linkTemplate(folder))
          .ifPresent(linked::linkTemplate);
      inputs.add(linked.build());
    }
    return project.toBuilder().inputs(inputs).build();
  }

  private void addSources(FoundPackage found) {
    Manifest manifest = found.manifest();
    manifest
        .sources()
        .forEach(
            (folder, patterns) -> {
              Path place = inside(found.folder() + folder);
              if (place != null) {
                String path =
                    root.relativize(place)
                        .toString()
                        .replace(root.getFileSystem().getSeparator(), "/");
                sources.computeIfAbsent(path, key -> new LinkedHashSet<>()).addAll(patterns);
                excluded.addAll(manifest.excludedPatterns());
                manifest
                    .charset()
                    .filter(charset -> !charset.equals(UTF_8))
                    .ifPresent(
                        charset ->
                            encodings.add(
                                Encoding.builder(charset).folder(shown.resolve(path)).build()));
              }
            });
  }

  /**
   * Returns a folder that a manifest names, unless it is missing or leads out of the repository.
   */
  private @Nullable Path inside(String folder) {
    try {
      Path place = root.resolve(folder).normalize();
      return Files.isDirectory(place)
              && place.startsWith(root)
              && place.toRealPath().startsWith(root.toRealPath())
          ? place
          : null;
    } catch (IOException | InvalidPathException unusable) {
      return null;
    }
  }

  private List<Input> inputs() {
    Optional<GitCheckout> checkout = GitCheckout.around(root);
    List<Input> inputs = new ArrayList<>();
    sources.forEach(
        (folder, patterns) -> {
          Path place = folder.isEmpty() ? shown : shown.resolve(folder).normalize();
          Input.Builder input = Input.builder(place).includedPatterns(List.copyOf(patterns));
          checkout
              .flatMap(git -> git.linkTemplate(root.resolve(folder)))
              .ifPresent(input::linkTemplate);
          inputs.add(input.build());
        });
    return inputs;
  }

  /**
   * Returns the site's settings, from the package at the root or the only package. Otherwise the
   * title is the folder's name.
   */
  private Site.Builder site(List<FoundPackage> packages) {
    boolean leads =
        packages.size() == 1 || (!packages.isEmpty() && packages.get(0).folder().isEmpty());
    // Of two packages at the root, one with no source folder probably exists only for tooling.
    FoundPackage leader =
        packages.stream()
            .filter(
                found -> found.folder().isEmpty() && !found.manifest().sources().containsKey(""))
            .findFirst()
            .orElse(packages.isEmpty() ? null : packages.get(0));
    String name = leads && leader != null ? leader.manifest().name() : "";
    List<String> versions =
        packages.stream()
            .filter(found -> !leads || found.equals(leader))
            .map(found -> found.manifest().version())
            .distinct()
            .toList();
    Site.Builder site =
        Site.builder()
            .title(name.isEmpty() ? Objects.toString(root.getFileName(), "Documentation") : name);
    if (versions.size() == 1 && !versions.get(0).isEmpty()) {
      site.subtitle(versions.get(0));
    }
    return site;
  }
}
