package dev.plaindoc.languages.csharp;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Directory;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.languages.manifest.ManifestText;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Workspaces;
import dev.plaindoc.languages.manifest.XmlElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads solutions and C# projects. */
public final class DotNetImporter implements ProjectImporter {
  private static final Pattern PROJECT_PATH = Pattern.compile("\"([^\"\\n]+?\\.csproj)\"");

  @Override
  public String name() {
    return ".NET";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    Set<String> projects = new LinkedHashSet<>(folder.filesEndingIn(MsBuildProject.ENDING));
    List<String> solutions = new ArrayList<>(folder.filesEndingIn(".sln"));
    solutions.addAll(folder.filesEndingIn(".slnx"));
    solutions.forEach(solution -> projects.addAll(projectsOf(folder, solution)));
    Map<Path, Optional<XmlElement>> files = new HashMap<>();
    BiFunction<Directory, String, Optional<XmlElement>> reader =
        (directory, name) ->
            directory instanceof RepositoryFolder place && place.hasFile(name)
                ? files.computeIfAbsent(
                    place.location().resolve(name).normalize(), key -> XmlElement.read(place, name))
                : Optional.empty();
    boolean any = false;
    for (String path : projects) {
      String file = path.substring(path.lastIndexOf('/') + 1);
      Optional<RepositoryFolder> home =
          folder
              .folder(path.substring(0, path.length() - file.length()))
              .filter(each -> each.hasFile(file));
      if (home.isPresent()) {
        any = true;
        MsBuildProject project = new MsBuildProject(home.get(), file, reader);
        findings.add(home.get(), file, describe(home.get(), project, path));
      }
    }
    if (any && !solutions.isEmpty()) {
      String solution =
          solutions.stream().min(Comparator.comparingInt(String::length)).orElseThrow();
      findings.add(
          folder,
          solution,
          Manifest.builder(solution.substring(0, solution.lastIndexOf('.'))).build());
      findings.listsMembers(solution);
    }
  }

  private static List<String> projectsOf(RepositoryFolder folder, String solution) {
    String text = ManifestText.of(folder, solution).orElse("");
    if (solution.endsWith("x")) {
      XmlElement.parse(folder.shown(solution), text);
    } else if (!text.contains("Solution File")) {
      throw new ManifestException(
          folder.shown(solution), 1, "it lacks the header of a solution file");
    }
    return PROJECT_PATH
        .matcher(text.replaceAll("(?s)<!--.*?-->", ""))
        .results()
        .map(path -> path.group(1).replace('\\', '/'))
        .toList();
  }

  private static Manifest describe(RepositoryFolder folder, MsBuildProject project, String path) {
    String name =
        Stream.of("PackageId", "AssemblyName", "MSBuildProjectName")
            .map(project::property)
            .filter(each -> each.matches("\\w[\\w. -]*+"))
            .findFirst()
            .orElse("");
    String version =
        TextValues.firstOf(project.property("Version"), project.property("VersionPrefix"));
    Manifest.Builder manifest =
        Manifest.builder(name).version(version.matches("\\d[\\w.+-]*\\w|\\d") ? version : "");
    if (project.sdk().matches("(?i).*Build\\.(?:Traversal|NoTargets).*")) {
      return Manifest.builder("").build();
    }
    whyUnpublished(project, path).ifPresent(manifest::unpublished);
    List<String> listed = project.values("Compile", "Include");
    boolean byDefault =
        (!project.sdk().isEmpty() || listed.isEmpty())
            && Stream.of("EnableDefaultItems", "EnableDefaultCompileItems")
                .noneMatch(key -> project.property(key).equalsIgnoreCase("false"));
    for (String pattern : listed) {
      if (pattern.endsWith(".cs") && !pattern.startsWith("/")) {
        if (pattern.startsWith("../")) {
          Workspaces.addFiles(manifest, pattern);
        } else {
          manifest.sources("", List.of("/" + pattern.replaceFirst("^\\./", "")));
        }
      }
    }
    if (byDefault) {
      Stream.of(
              project.values("Compile", "Remove").stream(),
              folder.find("*/**/*.csproj").stream()
                  .map(inner -> inner.substring(0, inner.lastIndexOf('/'))))
          .flatMap(Function.identity())
          .forEach(pattern -> manifest.sources("", List.of("!/" + pattern)));
      manifest.sources("", List.of("*.cs"));
    }
    return manifest.excludedPatterns("/bin", "/obj").build();
  }

  private static Optional<String> whyUnpublished(MsBuildProject project, String path) {
    String packable = project.property("IsPackable");
    if (project.property("IsTestProject").equalsIgnoreCase("true")
        || project.sdk().contains("MSTest")
        || project.values("PackageReference", "Include").contains("Microsoft.NET.Test.Sdk")) {
      return Optional.of("tests");
    }
    if (project.property("OutputType").matches("(?i).*exe")
        || (project.sdk().matches(".*Sdk\\.(?:Web|Worker|BlazorWebAssembly).*")
            && !packable.equalsIgnoreCase("true"))) {
      return Optional.of("a program");
    }
    if (packable.equalsIgnoreCase("false")) {
      return Optional.of("not packable");
    }
    return Optional.of("named like tests or examples")
        .filter(reason -> Workspaces.isSupporting(path) && project.property("PackageId").isEmpty());
  }
}
