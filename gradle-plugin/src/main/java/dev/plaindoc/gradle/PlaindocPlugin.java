package dev.plaindoc.gradle;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Supplier;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.api.tasks.bundling.Jar;
import org.gradle.api.tasks.compile.JavaCompile;

/** Adds the tasks that build, pack and check the reference of Java and Kotlin code. */
public final class PlaindocPlugin implements Plugin<Project> {
  private static final String GROUP = "documentation";

  /** Gradle creates the plugin. */
  public PlaindocPlugin() {}

  @Override
  public void apply(Project project) {
    project
        .getTasks()
        .withType(DocumentationTask.class)
        .configureEach(task -> setDefaults(task, project));
    TaskProvider<SiteTask> site =
        project
            .getTasks()
            .register(
                "plaindoc",
                SiteTask.class,
                task ->
                    document(
                        task,
                        project,
                        "Builds the reference of the main sources.",
                        () -> List.of(project)));
    project
        .getTasks()
        .register(
            "plaindocAggregate",
            SiteTask.class,
            task ->
                document(
                    task,
                    project,
                    "Builds one reference for this project and those below it.",
                    () -> List.copyOf(project.getAllprojects())));
    project
        .getTasks()
        .register(
            "plaindocCheck",
            CheckTask.class,
            task ->
                document(
                    task,
                    project,
                    "Looks for dead links, wrong parameter names and missing comments.",
                    () -> List.of(project)));
    project.getPluginManager().apply("base");
    project
        .getTasks()
        .register(
            "plaindocJar",
            Jar.class,
            jar -> {
              jar.setGroup(GROUP);
              jar.setDescription("Packs the reference as a javadoc jar.");
              jar.getArchiveClassifier().set("javadoc");
              jar.setPreserveFileTimestamps(false);
              jar.setReproducibleFileOrder(true);
              jar.from(site.flatMap(SiteTask::getOutputFolder))
                  .exclude(".plaindoc-*", ".plaindoc-*/**");
            });
  }

  private static void setDefaults(DocumentationTask task, Project project) {
    DirectoryProperty build = project.getLayout().getBuildDirectory();
    task.getProjectFolder().from("src/plaindoc");
    task.getTitle().convention(project.getName());
    task.getSubtitle()
        .convention(
            project.provider(
                () -> project.getVersion().toString().replace(Project.DEFAULT_VERSION, "")));
    task.getEncoding().convention(project.provider(() -> encodingOf(project)));
    task.getCacheFolder().convention(build.dir("plaindoc-cache/" + task.getName()));
    if (task instanceof SiteTask site) {
      site.getFormat().convention("HTML");
      site.getStrict().convention(false);
      site.getOutputFolder().convention(build.dir("docs/" + task.getName()));
    } else if (task instanceof CheckTask check) {
      check.getMinCoverage().convention(0);
      check.getReport().convention(build.file("reports/" + task.getName() + ".txt"));
    }
  }

  private static String encodingOf(Project project) {
    return project.getTasks().findByName(JavaPlugin.COMPILE_JAVA_TASK_NAME)
            instanceof JavaCompile compile
        ? requireNonNullElse(compile.getOptions().getEncoding(), "")
        : "";
  }

  /**
   * The providers are evaluated before the configuration cache is stored, so they may use projects.
   */
  private static void document(
      DocumentationTask task,
      Project project,
      String description,
      Supplier<List<Project>> documented) {
    task.setGroup(GROUP);
    task.setDescription(description);
    task.getSources()
        .from(
            project.provider(
                () ->
                    documented.get().stream()
                        .flatMap(each -> new MainSources(each).folders().stream())
                        .toList()));
    task.getFilteredOut()
        .from(
            project.provider(
                () ->
                    documented.get().stream()
                        .map(each -> new MainSources(each).filteredOut())
                        .toList()));
    task.getLinks().putAll(project.provider(() -> Dependencies.links(project, documented.get())));
  }
}
