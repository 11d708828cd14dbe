package dev.plaindoc.maven;

import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import java.util.List;
import java.util.Locale;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Fails on dead links, wrong parameter names, or too few comments. Builds nothing. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CheckMojo extends DocumentationMojo {
  /** The percentage of declarations that must have a comment. */
  @Parameter(property = "plaindoc.minCoverage", defaultValue = "0")
  private double minCoverage;

  /** Maven creates the goal, and then sets its fields. */
  public CheckMojo() {}

  @Override
  void run(Plaindoc engine) throws MojoFailureException {
    Project project = project(engine, module(), List.of(module()), true).orElse(null);
    if (project == null) {
      return;
    }
    CheckReport report = engine.check(engine.open(project).documentation());
    log(report.diagnostics());
    double share = report.declarationCount() == 0 ? 0 : report.coverage();
    // Rounded down, so that a share below the minimum never reads as the minimum.
    String coverage =
        String.format(
            Locale.ROOT,
            "%.1f%% of %d declarations have a comment",
            Math.floor(share * 10) / 10,
            report.declarationCount());
    if (!report.diagnostics().isEmpty()) {
      throw new MojoFailureException("The documentation has problems; see above.");
    }
    if (share < minCoverage) {
      log(report.undocumented());
      throw new MojoFailureException(coverage + ", but the minimum is " + minCoverage + "%.");
    }
    getLog().info("No problems; " + coverage + ".");
  }
}
