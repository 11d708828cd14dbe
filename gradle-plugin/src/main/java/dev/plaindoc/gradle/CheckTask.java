package dev.plaindoc.gradle;

import dev.plaindoc.api.CheckReport;
import dev.plaindoc.api.Plaindoc;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import org.gradle.api.GradleException;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;

/** Fails on dead links, wrong parameter names, or too few comments. */
@CacheableTask
public abstract class CheckTask extends DocumentationTask {
  /** Gradle creates the task. */
  public CheckTask() {}

  /** Returns the percentage of declarations that must have a comment; by default 0. */
  @Input
  public abstract Property<Integer> getMinCoverage();

  /** Returns the file that the coverage is written to. */
  @OutputFile
  public abstract RegularFileProperty getReport();

  /** Runs the check. */
  @TaskAction
  public void check() throws IOException {
    Plaindoc engine = engine();
    CheckReport report = engine.check(engine.open(settings(engine).build()).documentation());
    log(report.diagnostics());
    double share = report.declarationCount() == 0 ? 0 : report.coverage();
    // Rounded down, so that a share below the minimum never reads as the minimum.
    String coverage =
        String.format(
            Locale.ROOT,
            "%.1f%% of %d declarations have a comment",
            Math.floor(share * 10) / 10,
            report.declarationCount());
    Files.writeString(getReport().get().getAsFile().toPath(), coverage + "\n");
    if (!report.diagnostics().isEmpty()) {
      throw new GradleException("The documentation has problems; see above.");
    }
    int least = getMinCoverage().get();
    if (share < least) {
      log(report.undocumented());
      throw new GradleException(coverage + ", but the minimum is " + least + "%.");
    }
  }
}
