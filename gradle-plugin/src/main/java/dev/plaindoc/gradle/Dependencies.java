package dev.plaindoc.gradle;

import java.io.File;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.artifacts.ArtifactRepositoryContainer;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.repositories.ArtifactRepository;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.artifacts.result.ResolvedComponentResult;
import org.gradle.api.initialization.Settings;
import org.gradle.api.plugins.JavaPlugin;

/** What a project is compiled against, and where each of those libraries is documented. */
final class Dependencies {
  private Dependencies() {}

  /**
   * Returns the URL for each jar or source folder, which is empty unless javadoc.io has it. A
   * project of the same build is read from its sources, so that its comments can be inherited.
   */
  static Map<File, String> links(Project project, List<Project> documented) {
    Map<File, String> links = new LinkedHashMap<>();
    Stream.of(JavaPlugin.COMPILE_CLASSPATH_CONFIGURATION_NAME, "jvmCompileClasspath")
        .flatMap(name -> Stream.ofNullable(project.getConfigurations().findByName(name)))
        .forEach(classpath -> add(classpath, project, documented, links));
    return links;
  }

  private static void add(
      Configuration classpath, Project project, List<Project> documented, Map<File, String> links) {
    for (ResolvedComponentResult component :
        classpath.getIncoming().getResolutionResult().getAllComponents()) {
      Project sibling =
          component.getId() instanceof ProjectComponentIdentifier id
              ? project.findProject(id.getProjectPath())
              : null;
      if (sibling != null && !documented.contains(sibling)) {
        // Maven Central takes only what is signed.
        boolean published = sibling.getPluginManager().hasPlugin("signing");
        String url =
            published
                ? url(
                    sibling.getGroup().toString(),
                    sibling.getName(),
                    sibling.getVersion().toString())
                : "";
        new MainSources(sibling).folders().forEach(folder -> links.put(folder, url));
      }
    }
    boolean central = usesOnlyCentral(project);
    for (ResolvedArtifactResult jar :
        classpath
            .getIncoming()
            .artifactView(
                view -> view.componentFilter(id -> !(id instanceof ProjectComponentIdentifier)))
            .getArtifacts()) {
      links.put(
          jar.getFile(),
          central && jar.getId().getComponentIdentifier() instanceof ModuleComponentIdentifier id
              ? url(id.getGroup(), id.getModule(), id.getVersion())
              : "");
    }
  }

  /** Gradle does not say which of several repositories an artifact came from. */
  private static boolean usesOnlyCentral(Project project) {
    List<ArtifactRepository> repositories = new ArrayList<>(project.getRepositories());
    try {
      Method settings = project.getGradle().getClass().getMethod("getSettings");
      repositories.addAll(
          ((Settings) settings.invoke(project.getGradle()))
              .getDependencyResolutionManagement()
              .getRepositories());
    } catch (ReflectiveOperationException hidden) {
      // The project's own repositories decide.
    }
    return !repositories.isEmpty()
        && repositories.stream()
            .allMatch(
                each ->
                    each.getName()
                        .startsWith(ArtifactRepositoryContainer.DEFAULT_MAVEN_CENTRAL_REPO_NAME));
  }

  private static String url(String group, String name, String version) {
    return version.endsWith("SNAPSHOT") || version.equals(Project.DEFAULT_VERSION)
        ? ""
        : "https://javadoc.io/doc/" + group + "/" + name + "/" + version + "/";
  }
}
