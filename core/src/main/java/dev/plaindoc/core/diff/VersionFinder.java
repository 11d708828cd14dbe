package dev.plaindoc.core.diff;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.diff.ApiVersion;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Discovery;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.git.Checkout;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.source.Exclusions;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Loads the version that an argument names: a folder, a {@code model.json} or a git revision. */
public final class VersionFinder {
  private final Function<Path, Project> discoverer;
  private final Function<Project, LinkedProject> resolver;
  private final Supplier<CompiledLanguages> syntaxes;

  /**
   * Prepares to read with an engine's languages.
   *
   * @param discoverer finds the library in a folder
   * @param resolver resolves it with {@link ApiSnapshot#withAllShown} settings
   */
  public VersionFinder(
      Function<Path, Project> discoverer,
      Function<Project, LinkedProject> resolver,
      Supplier<CompiledLanguages> syntaxes) {
    this.discoverer = discoverer;
    this.resolver = resolver;
    this.syntaxes = syntaxes;
  }

  /** Reads a version. A path is taken from a folder, and a revision from that folder's checkout. */
  public ApiVersion read(Path folder, String name) {
    try {
      ApiSnapshot found = find(folder, name);
      if (found.declarations().isEmpty()) {
        throw error(name, "it has no declarations in a language with full support");
      }
      return found;
    } catch (JsonProcessingException malformed) {
      throw error(name, "it is not valid JSON: " + malformed.getOriginalMessage());
    } catch (IOException | InvalidPathException failure) {
      throw error(name, "it cannot be read: " + ErrorMessages.of(failure));
    }
  }

  private ApiSnapshot find(Path folder, String name) throws IOException {
    Path place = folder.resolve(name).normalize();
    if (Files.isRegularFile(place)) {
      return ModelReader.read(name, place, syntaxes.get());
    }
    if (Files.isRegularFile(place.resolve("model.json"))
        && Files.exists(place.resolve(".plaindoc-json.files"))) {
      return ModelReader.read(name, place.resolve("model.json"), syntaxes.get());
    }
    return Files.isDirectory(place.toAbsolutePath())
        ? sources(name, place, discoverer.apply(place))
        : revision(folder, name);
  }

  /** A manifest may be of another language than the code, as where npm ships a Swift library. */
  private ApiSnapshot sources(String name, Path folder, Project project) {
    ApiSnapshot found = ApiSnapshot.of(name, resolver.apply(project));
    if (found.declarations().isEmpty()) {
      List<Input> whole = List.of(Input.builder(folder).build());
      found = ApiSnapshot.of(name, resolver.apply(project.toBuilder().inputs(whole).build()));
    }
    List<Diagnostic> unread =
        found.diagnostics().stream()
            .filter(VersionFinder::leavesFileOut)
            .map(each -> Diagnostic.error("version", each.file(), each.line(), each.message()))
            .toList();
    if (!unread.isEmpty()) {
      throw new ConfigException(unread);
    }
    return found;
  }

  /** A break could hide in such a file. A link that leads nowhere has nothing to hide. */
  private static boolean leavesFileOut(Diagnostic problem) {
    return switch (problem.code()) {
      case "failure", "too-large" -> true;
      case "unreadable" -> !problem.message().startsWith("the link leads");
      case "manifest" -> problem.message().endsWith("its package is left out");
      default -> false;
    };
  }

  private ApiSnapshot revision(Path folder, String name) throws IOException {
    Path place = folder.toAbsolutePath().normalize();
    Checkout checkout = Checkout.around(place).orElseThrow(() -> missing(name));
    Path scratch = Files.createTempDirectory("plaindoc-revision").toRealPath();
    // Keep the folder's name, which is the library's name if no manifest gives one.
    Path copy = scratch.resolve(Objects.toString(checkout.top().getFileName(), "root"));
    try {
      GitRevision revision = new GitRevision(checkout.top(), Files.createDirectory(copy));
      if (!revision.export(checkout, name)) {
        throw missing(name);
      }
      Path library = Files.createDirectories(copy.resolve(checkout.pathOf(place)));
      Project project = discoverCopy(library, checkout.top(), copy);
      for (Path submodule : revision.missingSubmodules()) {
        if (readsAllUnder(project, submodule)) {
          throw error(submodule.toString(), "this submodule's commit is not here; fetch it");
        }
      }
      ApiSnapshot found = sources(name, library, project);
      return new ApiSnapshot(
          name,
          found.declarations(),
          true,
          true,
          true,
          inRevision(found.diagnostics(), copy, name));
    } catch (ConfigException wrong) {
      throw new ConfigException(inRevision(wrong.diagnostics(), copy, name));
    } finally {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** Where a config file names the work tree by its absolute path, it means its own copy. */
  private Project discoverCopy(Path library, Path top, Path copy) throws IOException {
    Project project = discoverer.apply(library);
    Discovery discovery = project.discovery().orElseThrow();
    Set<Path> configs = new HashSet<>();
    project.doxyfile().ifPresent(configs::add);
    discovery.choices().forEach(choice -> configs.add(choice.path()));
    discovery.diagnostics().forEach(problem -> configs.add(Path.of(problem.file())));
    boolean changed = false;
    for (Path file : configs) {
      boolean copied = Files.isRegularFile(file) && file.toRealPath().startsWith(copy);
      String text = copied ? TextFile.read(file).text() : "";
      if (text.contains(top.toString())) {
        Files.writeString(file, text.replace(top.toString(), copy.toString()));
        changed = true;
      }
    }
    return changed ? discoverer.apply(library) : project;
  }

  /** An input whose patterns only name guides, or files at its top, does not count. */
  private static boolean readsAllUnder(Project project, Path folder) {
    return !Exclusions.leavesOut(project, folder)
        && project.inputs().stream()
            .filter(input -> folder.startsWith(input.folder()))
            .anyMatch(
                input ->
                    input.includedPatterns().isEmpty()
                        || input.includedPatterns().stream()
                            .anyMatch(pattern -> pattern.startsWith("*")));
  }

  private static List<Diagnostic> inRevision(List<Diagnostic> problems, Path copy, String name) {
    List<Diagnostic> renamed = new ArrayList<>();
    for (Diagnostic problem : problems) {
      String path = problem.file().replace(copy + copy.getFileSystem().getSeparator(), name + ":");
      renamed.add(
          problem.severity() == Diagnostic.Severity.ERROR
              ? Diagnostic.error(problem.code(), path, problem.line(), problem.message())
              : Diagnostic.warning(problem.code(), path, problem.line(), problem.message()));
    }
    return List.copyOf(renamed);
  }

  private static ConfigException missing(String name) {
    return error(name, "there is no such folder, file or git revision");
  }

  private static ConfigException error(String name, String message) {
    return new ConfigException(List.of(Diagnostic.error("version", name, 0, message)));
  }
}
