package dev.plaindoc.gradle;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import org.gradle.api.GradleException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;

/** Builds a library's reference. */
@CacheableTask
public abstract class SiteTask extends DocumentationTask {
  /** Gradle creates the task. */
  public SiteTask() {}

  /** Returns the output format; by default HTML. */
  @Input
  public abstract Property<String> getFormat();

  /** Returns whether a warning fails the build; by default it does not. */
  @Input
  public abstract Property<Boolean> getStrict();

  /** Returns where the output goes. */
  @OutputDirectory
  public abstract DirectoryProperty getOutputFolder();

  /** Builds the reference. */
  @TaskAction
  public void build() {
    Plaindoc engine = engine();
    BuildReport report =
        engine.run(
            settings(engine)
                .output(getFormat().get(), getOutputFolder().get().getAsFile().toPath())
                .build());
    log(report.diagnostics());
    if (!report.succeeded()) {
      throw new GradleException("The documentation could not be built; see the errors above.");
    }
    if (getStrict().get()
        && report.diagnostics().stream()
            .anyMatch(each -> each.severity() != Diagnostic.Severity.NOTE)) {
      throw new GradleException("The build is strict, and there are warnings; see above.");
    }
  }
}
