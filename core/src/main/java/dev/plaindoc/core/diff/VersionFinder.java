package dev.plaindoc.core.diff;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.diff.ApiVersion;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.git.Checkout;
import dev.plaindoc.core.resolve.LinkedProject;
import dev.plaindoc.core.syntax.CompiledLanguages;
import dev.plaindoc.core.work.ErrorMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
    return read(folder, name, List.of());
  }

  /**
   * Reads a version with some folders that it would leave out.
   *
   * @param wanted the patterns that would leave them out
   */
  private ApiSnapshot read(Path folder, String name, List<String> wanted) {
    try {
      List<String> skipped = new ArrayList<>();
      ApiSnapshot found = find(folder, name, place -> discover(place, wanted, skipped));
      if (found.declarations().isEmpty()) {
        throw error(name, "it has no declarations in a language with full support");
      }
      // What is left out for its name alone, such as "testing", has not gone if the other has it.
      return new ApiSnapshot(
          name,
          found.declarations(),
          found.named(),
          found.complete(),
          found.typed(),
          found.diagnostics(),
          other -> {
            List<String> needed = skipped.stream().filter(other::hasApiIn).toList();
            return needed.isEmpty() ? found : read(folder, name, needed);
          });
    } catch (JsonProcessingException malformed) {
      throw error(name, "it is not valid JSON: " + malformed.getOriginalMessage());
    } catch (IOException | InvalidPathException failure) {
      throw error(name, "it cannot be read: " + ErrorMessages.of(failure));
    }
  }

  private Project discover(Path place, List<String> wanted, List<String> skipped) {
    Project project = discoverer.apply(place);
    List<String> patterns = new ArrayList<>(project.excludedPatterns());
    patterns.removeAll(wanted);
    if (project.discovery().isPresent()) {
      patterns.stream().filter(pattern -> pattern.startsWith("/")).forEach(skipped::add);
    }
    return project.toBuilder().excludedPatterns(patterns).build();
  }

  private ApiSnapshot find(Path folder, String name, Function<Path, Project> discovery)
      throws IOException {
    Path place = folder.resolve(name).normalize();
    if (Files.isRegularFile(place)) {
      return ModelReader.read(name, place, syntaxes.get());
    }
    if (Files.isRegularFile(place.resolve("model.json"))
        && Files.exists(place.resolve(".plaindoc-json.files"))) {
      return ModelReader.read(name, place.resolve("model.json"), syntaxes.get());
    }
    return Files.isDirectory(place.toAbsolutePath())
        ? sources(name, place, discovery.apply(place))
        : revision(folder, name, discovery);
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

  private ApiSnapshot revision(Path folder, String name, Function<Path, Project> discovery)
      throws IOException {
    Path place = folder.toAbsolutePath().normalize();
    Checkout checkout = Checkout.around(place).orElseThrow(() -> missing(name));
    try (RevisionCopy copy = new RevisionCopy(checkout, name)) {
      try {
        Project project = copy.open(place, discovery);
        ApiSnapshot found = sources(name, copy.top().resolve(checkout.pathOf(place)), project);
        return new ApiSnapshot(
            name, found.declarations(), true, true, true, copy.named(found.diagnostics()), null);
      } catch (ConfigException wrong) {
        throw new ConfigException(copy.named(wrong.diagnostics()));
      }
    }
  }

  static ConfigException missing(String name) {
    return error(name, "there is no such folder, file or git revision");
  }

  static ConfigException error(String name, String message) {
    return new ConfigException(List.of(Diagnostic.error("version", name, 0, message)));
  }
}
