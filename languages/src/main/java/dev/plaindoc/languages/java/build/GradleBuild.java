package dev.plaindoc.languages.java.build;

import dev.plaindoc.api.importer.RepositoryFolder;
import dev.plaindoc.languages.manifest.Script;
import dev.plaindoc.languages.manifest.ScriptSyntax;
import dev.plaindoc.languages.manifest.TextValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The projects that a Gradle build includes, as far as its settings state them plainly. */
final class GradleBuild {
  private static final String INCLUDE = "(?<![\\w.])include\\b";

  final RepositoryFolder top;
  final String settingsFile;
  final Script settings;

  /** The root, and then the others. */
  final List<GradleProject> projects = new ArrayList<>();

  private final Map<String, Script> conventions = new TreeMap<>();

  GradleBuild(RepositoryFolder top) {
    this.top = top;
    settingsFile = top.hasFile("settings.gradle.kts") ? "settings.gradle.kts" : "settings.gradle";
    settings = Script.read(top, settingsFile, ScriptSyntax.GRADLE);
    List<String> logic = new ArrayList<>(List.of("buildSrc"));
    settings.after("\\bincludeBuild\\b").forEach(rest -> logic.addAll(rest.strings()));
    logic.stream().flatMap(path -> top.folder(path).stream()).forEach(this::readConventions);
    Map<String, RepositoryFolder> folders = new LinkedHashMap<>(Map.of("", top));
    for (Script rest : settings.after(INCLUDE)) {
      for (String name : rest.strings()) {
        String path = name.startsWith(":") ? name : ":" + name;
        folderOf(path).ifPresent(folder -> folders.put(path, folder));
      }
    }
    if (computesProjects()) {
      top.find("{*,*/*,*/*/*}/*.gradle{,.kts}").stream()
          .map(file -> file.substring(0, file.lastIndexOf('/')))
          .filter(path -> logic.stream().noneMatch(each -> (path + "/").startsWith(each + "/")))
          .forEach(
              path ->
                  top.folder(path)
                      .filter(
                          each ->
                              GradleProject.scriptIn(each).isPresent()
                                  && !folders.containsValue(each))
                      .ifPresent(each -> folders.put(":" + path.replace('/', ':'), each)));
    }
    folders.forEach((path, folder) -> projects.add(project(path, folder)));
  }

  /** Returns whether code makes some of the projects' names or folders. */
  boolean computesProjects() {
    return settings.after(INCLUDE).stream()
        .anyMatch(
            rest ->
                rest.strings().isEmpty()
                    || rest.mentions("\\$|\\+")
                    || (settings.has("\\bprojectDir\\b")
                        && rest.strings().stream()
                            .anyMatch(
                                name ->
                                    folderOf(name.startsWith(":") ? name : ":" + name).isEmpty())));
  }

  private Optional<RepositoryFolder> folderOf(String path) {
    String stated = setting(path, "projectDir");
    return top.folder(
        stated.isEmpty()
            ? path.substring(1).replace(':', '/')
            : stated.replaceFirst("^\\$\\{?(?:rootDir|settingsDir)}?/", ""));
  }

  /** Returns the string that the settings give a property of a project, or an empty one. */
  String setting(String path, String property) {
    return TextValues.find(
        "project\\([\"']:?"
            + Pattern.quote(path.substring(1))
            + "[\"']\\)\\."
            + property
            + "\\b[^\"'\\n]*+[\"']([^\"']++)",
        settings.text());
  }

  private void readConventions(RepositoryFolder build) {
    for (String file : build.find("{,*/}src/main/{kotlin,groovy}/**/*.gradle{,.kts}")) {
      String id = file.substring(file.lastIndexOf('/') + 1, file.lastIndexOf(".gradle"));
      conventions.put(id, Script.read(build, file, ScriptSyntax.GRADLE));
    }
  }

  private GradleProject project(String path, RepositoryFolder folder) {
    String file =
        GradleProject.scriptIn(folder).orElse(path.isEmpty() ? settingsFile : "build.gradle");
    List<Script> scripts = new ArrayList<>();
    scripts.add(
        Script.read(
            folder, file.equals(settingsFile) ? "build.gradle" : file, ScriptSyntax.GRADLE));
    for (int i = 0; i < scripts.size(); i++) {
      for (String id : scripts.get(i).strings()) {
        conventions.forEach(
            (name, plugin) -> {
              if ((id.equals(name) || id.endsWith("." + name)) && !scripts.contains(plugin)) {
                scripts.add(plugin);
              }
            });
      }
    }
    return new GradleProject(path, folder, file, scripts);
  }

  /** Returns the blocks of the root's script that apply to the other projects too. */
  List<Script> shared() {
    return projects
        .get(0)
        .scripts()
        .get(0)
        .blocks("\\b(?:all|sub)projects|\\bconfigure\\(.*\\)")
        .stream()
        .map(Script.Call::inside)
        .toList();
  }

  /** Returns a value of {@code gradle.properties}, the project's or else the root's. */
  String property(GradleProject project, String names) {
    return Stream.of(project.folder(), top)
        .map(folder -> folder.read("gradle.properties").orElse(""))
        .map(text -> TextValues.find("^(?:" + names + ")[ \\t]*+[=:][ \\t]*+(\\S++)", text))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }
}
