package dev.plaindoc.languages.java.build;

import dev.plaindoc.api.importer.Findings;
import dev.plaindoc.api.importer.ProjectImporter;
import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.api.language.Manifest;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.languages.manifest.Script;
import dev.plaindoc.languages.manifest.TextValues;
import dev.plaindoc.languages.manifest.Workspaces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a Gradle build: its projects, which of them are published, and their source sets. */
public final class GradleImporter implements ProjectImporter {
  @Override
  public String name() {
    return "Gradle";
  }

  @Override
  public void read(RepositoryFolder folder, Findings findings) {
    boolean hasSettings =
        folder.names().contains("settings.gradle")
            || folder.names().contains("settings.gradle.kts");
    if (!hasSettings && GradleProject.scriptIn(folder).isEmpty()) {
      return;
    }
    GradleBuild build = new GradleBuild(folder);
    if (build.computesProjects()) {
      String message =
          "the projects are computed, so each folder with a build script is taken for one";
      findings.report(Diagnostic.note("manifest", build.settings.file(), 0, message));
    }
    Map<GradleProject, String> unpublished = unpublished(build);
    List<String> guessed = new ArrayList<>();
    for (GradleProject project : build.projects) {
      Manifest.Builder manifest = describe(build, project);
      Optional.ofNullable(unpublished.get(project)).ifPresent(manifest::unpublished);
      if (!JvmSources.add(manifest, project.folder(), project.sourceFolders(build.shared()))
          && (build.projects.size() == 1
              ? hasSettings || folder.isStart()
              : !project.path().isEmpty())
          && !unpublished.containsKey(project)
          && JvmSources.add(manifest, project.folder(), byPackages(build, project))) {
        guessed.add(project.folder().shown(project.file()));
      }
      findings.add(project.folder(), project.file(), manifest.build());
    }
    if (!guessed.isEmpty()) {
      String others =
          guessed.size() == 1
              ? ""
              : ", as were those of " + (guessed.size() - 1) + " more projects";
      String message =
          "no source folder is stated plainly, so the sources were found by their packages";
      findings.report(Diagnostic.note("manifest", guessed.get(0), 0, message + others));
    }
    if (hasSettings) {
      findings.listsMembers(build.settingsFile);
    }
  }

  private static Set<String> byPackages(GradleBuild build, GradleProject project) {
    List<String> inner =
        project.folder().find("**/*.gradle{,.kts}").stream()
            .filter(file -> file.contains("/"))
            .map(file -> file.substring(0, file.lastIndexOf('/') + 1))
            .collect(Collectors.toCollection(ArrayList::new));
    build.projects.stream()
        .filter(other -> !other.equals(project))
        .forEach(other -> inner.add(project.folder().pathTo(other.folder())));
    return JvmSources.byPackages(project.folder(), inner);
  }

  /** Returns why projects are not published. What a published one needs is published too. */
  private static Map<GradleProject, String> unpublished(GradleBuild build) {
    List<GradleProject> inner = build.projects.subList(1, build.projects.size());
    boolean eachSays =
        build.projects.stream()
                .anyMatch(
                    each ->
                        each.setsUpPublishing()
                            && (!each.path().isEmpty() || each.folder().folder("src").isPresent()))
            && build.shared().stream()
                .noneMatch(block -> block.mentions("\\bapply\\b[^\\n]*(?i:publish)"));
    Set<String> ofTests = new HashSet<>();
    build.projects.forEach(each -> ofTests.addAll(each.dependencies(true)));
    Set<String> ofMain = new HashSet<>();
    build.projects.forEach(each -> ofMain.addAll(each.dependencies(false)));
    Map<GradleProject, String> reasons = new HashMap<>();
    for (GradleProject project : inner) {
      String name = GradleProject.letters(project.path());
      boolean onlyForTests = ofTests.contains(name) && !ofMain.contains(name);
      if (project.setsUpPublishing()) {
        continue;
      }
      if (project.isBuildLogic()) {
        reasons.put(project, "build logic");
      } else if (project.isProgram()) {
        reasons.put(project, "a program");
      } else if (eachSays) {
        reasons.put(project, "not published");
      } else if (Workspaces.isSupporting(project.path())
          || (onlyForTests && name.matches(".*(?:test|fixture|mock|fake).*"))) {
        reasons.put(project, "named like tests or examples");
      }
    }
    for (boolean changed = true; changed; ) {
      Set<String> needed = new HashSet<>();
      build.projects.stream()
          .filter(each -> !reasons.containsKey(each) && !each.path().isEmpty())
          .forEach(each -> needed.addAll(each.dependencies(false)));
      changed =
          reasons.keySet().removeIf(each -> needed.contains(GradleProject.letters(each.path())));
    }
    return reasons;
  }

  private static Manifest.Builder describe(GradleBuild build, GradleProject project) {
    List<Script> scripts = new ArrayList<>(project.scripts());
    scripts.addAll(build.projects.get(0).scripts());
    Function<String, String> assigned =
        pattern ->
            TextValues.firstOf(
                scripts.stream().map(each -> each.assigned(pattern)).toArray(String[]::new));
    String name =
        project.path().isEmpty()
            ? build.settings.assigned("\\brootProject\\.name\\s*+=")
            : TextValues.firstOf(build.setting(project.path(), "name"), project.name());
    Manifest.Builder manifest =
        Manifest.builder(name)
            .version(
                TextValues.firstOf(
                    build.property(project, "version|VERSION_NAME"),
                    assigned.apply("^[ \\t]{0,4}version\\b\\s*+=?")))
            .hiddenNames(
                scripts.stream()
                    .flatMap(each -> GradleProject.hiddenPackages(each).stream())
                    .toList());
    Encoding.charsetNamed(assigned.apply("\\bencoding\\b\\s*+=?")).ifPresent(manifest::charset);
    return project.path().isEmpty() && project.isBuildLogic() && !project.setsUpPublishing()
        ? manifest.unpublished("build logic")
        : manifest;
  }
}
