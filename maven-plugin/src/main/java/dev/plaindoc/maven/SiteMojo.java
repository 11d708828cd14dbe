package dev.plaindoc.maven;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** A goal that leaves its output in a folder. */
public abstract class SiteMojo extends DocumentationMojo {
  /** The output format. By default those of Project.txt, or else HTML. */
  @Parameter(property = "plaindoc.format")
  private @Nullable String format;

  /** Where the output goes. By default where Project.txt says, or else target/plaindoc. */
  @Parameter(property = "plaindoc.outputFolder")
  private @Nullable File outputFolder;

  /** Maven creates the goal, and then sets its fields. */
  protected SiteMojo() {}

  final void buildSite(Plaindoc engine, List<MavenProject> documented, boolean library)
      throws MojoFailureException {
    Project project = project(engine, module(), documented, library).orElse(null);
    if (project == null) {
      return;
    }
    if (format != null || outputFolder != null || project.outputs().isEmpty()) {
      Path folder = outputFolder != null ? outputFolder.toPath() : inTarget(module(), "plaindoc");
      project =
          project.toBuilder()
              .outputs(List.of())
              .output(requireNonNullElse(format, "HTML"), folder)
              .build();
    }
    build(engine, project);
  }
}
