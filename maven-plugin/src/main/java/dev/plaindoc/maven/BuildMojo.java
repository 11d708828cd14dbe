package dev.plaindoc.maven;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.io.File;
import java.util.List;
import java.util.Locale;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Builds the documentation of a module, doing only what changed files call for. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class BuildMojo extends AbstractMojo {
  /** The source folders. By default those of Project.txt, or else the module's source roots. */
  @Parameter private List<File> sources = List.of();

  /** The folder of the config files and the menu. It is used only if it exists. */
  @Parameter(property = "plaindoc.projectFolder", defaultValue = "${project.basedir}/src/plaindoc")
  private File projectFolder = new File("src/plaindoc");

  /** The output format. By default those of Project.txt, or else HTML. */
  @Parameter(property = "plaindoc.format")
  private @Nullable String format;

  /** Where the output goes. By default where Project.txt says, or else target/plaindoc. */
  @Parameter(property = "plaindoc.outputFolder")
  private @Nullable File outputFolder;

  /** The narrowest visibility that is shown: public, protected, internal or private. */
  @Parameter(property = "plaindoc.visibility")
  private @Nullable String visibility;

  /** Whether declarations without a comment are left out. */
  @Parameter(property = "plaindoc.documentedOnly")
  private boolean documentedOnly;

  /** Whether each source file also gets a listing. */
  @Parameter(property = "plaindoc.sourceView")
  private boolean sourceView;

  /** Whether a warning fails the build. */
  @Parameter(property = "plaindoc.strict")
  private boolean strict;

  /** Whether to do nothing. */
  @Parameter(property = "plaindoc.skip")
  private boolean skip;

  @Parameter(defaultValue = "${project.compileSourceRoots}", readonly = true)
  private List<String> sourceRoots = List.of();

  @Parameter(defaultValue = "${project.build.directory}", readonly = true)
  private File buildFolder = new File("target");

  @Parameter(defaultValue = "${project.name}", readonly = true)
  private String moduleName = "";

  /** Maven creates the goal, and then sets its fields. */
  public BuildMojo() {}

  @Override
  public void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    Listener stackTraces =
        new Listener() {
          @Override
          public void failure(Throwable cause) {
            getLog().debug(cause);
          }
        };
    Plaindoc engine =
        Plaindoc.builder()
            .classLoader(BuildMojo.class.getClassLoader())
            .listener(stackTraces)
            .build();
    try {
      Project project = project(engine);
      if (project.inputs().isEmpty()) {
        getLog().info("No sources to document.");
      } else {
        report(engine.run(project), project);
      }
    } catch (ConfigException wrong) {
      throw new MojoFailureException(wrong.getMessage(), wrong);
    }
  }

  private Project project(Plaindoc engine) throws MojoFailureException {
    Project base =
        projectFolder.isDirectory()
            ? engine.load(projectFolder.toPath())
            : Project.builder().site(Site.builder().title(moduleName).build()).build();
    Project.Builder project =
        base.toBuilder().cacheFolder(buildFolder.toPath().resolve("plaindoc-cache"));
    if (!sources.isEmpty()) {
      project.inputs(List.of());
      sources.forEach(source -> project.input(source.toPath()));
    } else if (base.inputs().isEmpty()) {
      sourceRoots.stream()
          .map(File::new)
          .filter(File::isDirectory)
          .forEach(root -> project.input(root.toPath()));
    }
    if (format != null || outputFolder != null || base.outputs().isEmpty()) {
      File folder = outputFolder != null ? outputFolder : new File(buildFolder, "plaindoc");
      project.outputs(List.of()).output(format != null ? format : "HTML", folder.toPath());
    }
    if (visibility != null) {
      try {
        project.visibility(Visibility.valueOf(visibility.toUpperCase(Locale.ROOT)));
      } catch (IllegalArgumentException unknown) {
        throw new MojoFailureException(
            "visibility takes public, protected, internal or private, not \"" + visibility + "\"",
            unknown);
      }
    }
    return project
        .documentedOnly(documentedOnly || base.isDocumentedOnly())
        .sourceView(sourceView || base.hasSourceView())
        .build();
  }

  private void report(BuildReport report, Project project) throws MojoFailureException {
    for (Diagnostic diagnostic : report.diagnostics()) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        getLog().error(diagnostic.toString());
      } else if (diagnostic.severity() == Diagnostic.Severity.WARNING) {
        getLog().warn(diagnostic.toString());
      } else {
        getLog().info(diagnostic.toString());
      }
    }
    if (!report.succeeded()) {
      throw new MojoFailureException("The documentation could not be built; see the errors above.");
    }
    if (strict && !report.diagnostics().isEmpty()) {
      throw new MojoFailureException("The build is strict, and there are warnings; see above.");
    }
    getLog()
        .info(
            "Pages: "
                + report.pageCount()
                + ", topics: "
                + report.topicCount()
                + ", files written: "
                + report.writtenFileCount()
                + ", in "
                + project.outputs().get(0).folder());
  }
}
