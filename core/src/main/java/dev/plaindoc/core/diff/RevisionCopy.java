package dev.plaindoc.core.diff;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Discovery;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import dev.plaindoc.core.git.Checkout;
import dev.plaindoc.core.source.Exclusions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The files of a git revision in a temporary folder, which closing deletes. */
public final class RevisionCopy implements AutoCloseable {
  private final Checkout checkout;
  private final String name;
  private final Path scratch;
  private final Path copy;

  /** Makes the folder, still empty. */
  public RevisionCopy(Checkout checkout, String name) throws IOException {
    this.checkout = checkout;
    this.name = name;
    scratch = Files.createTempDirectory("plaindoc-revision").toRealPath();
    // Keep the folder's name, which is the library's name if no manifest gives one.
    copy = scratch.resolve(Objects.toString(checkout.top().getFileName(), "root"));
  }

  /** Returns the copy of the work tree's top folder. */
  public Path top() {
    return copy;
  }

  /**
   * Writes the files, and returns the project that they hold.
   *
   * @param place the library's folder in the work tree, as an absolute path
   * @param discoverer finds the project in the copy of that folder
   */
  public Project open(Path place, Function<Path, Project> discoverer) throws IOException {
    GitRevision revision = new GitRevision(checkout.top(), Files.createDirectory(copy));
    if (!revision.export(checkout, name)) {
      throw VersionFinder.missing(name);
    }
    Path library = Files.createDirectories(copy.resolve(checkout.pathOf(place)));
    Project project = discoverer.apply(library);
    project = relocateConfigs(project) ? discoverer.apply(library) : project;
    for (Path submodule : revision.missingSubmodules()) {
      if (readsAllUnder(project, submodule)) {
        throw VersionFinder.error(
            submodule.toString(), "this submodule's commit is not here; fetch it");
      }
    }
    return project;
  }

  /** Where a config file names the work tree by its absolute path, it means its own copy. */
  private boolean relocateConfigs(Project project) throws IOException {
    Set<Path> configs = new HashSet<>();
    project.doxyfile().ifPresent(configs::add);
    for (Discovery discovery : project.discovery().stream().toList()) {
      discovery.choices().forEach(choice -> configs.add(choice.path()));
      discovery.diagnostics().forEach(problem -> configs.add(Path.of(problem.file())));
    }
    String top = checkout.top().toString();
    boolean changed = false;
    for (Path file : configs) {
      boolean copied = Files.isRegularFile(file) && file.toRealPath().startsWith(copy);
      String text = copied ? TextFile.read(file).text() : "";
      if (text.contains(top)) {
        Files.writeString(file, text.replace(top, copy.toString()));
        changed = true;
      }
    }
    return changed;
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

  /** Returns problems with their files named as git does, such as {@code v1.0:src/a.c}. */
  public List<Diagnostic> named(List<Diagnostic> problems) {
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

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
