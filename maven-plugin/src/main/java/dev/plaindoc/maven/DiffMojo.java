package dev.plaindoc.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.diff.ApiDiff;
import dev.plaindoc.api.diff.ApiVersion;
import dev.plaindoc.api.project.TextFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compares a module's public API with that of an earlier version, and fails on a break. */
@Mojo(name = "diff", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class DiffMojo extends AbstractMojo {
  /** The earlier version: a folder, a model.json or a git revision. */
  @Parameter(property = "plaindoc.since", required = true)
  private String since = "";

  /** The public names whose breaks are known, in which a star stands for any text. */
  @Parameter(property = "plaindoc.accepted")
  private List<String> accepted = List.of();

  /** Where the report goes, as Markdown. */
  @Parameter(
      property = "plaindoc.report",
      defaultValue = "${project.build.directory}/api-changes.md")
  private File report = new File("target/api-changes.md");

  /** Whether to do nothing. */
  @Parameter(property = "plaindoc.skip")
  private boolean skip;

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  private File moduleFolder = new File("");

  @Parameter(defaultValue = "${project.packaging}", readonly = true)
  private String packaging = "";

  /** Maven creates the goal, and then sets its fields. */
  public DiffMojo() {}

  @Override
  public void execute() throws MojoFailureException {
    if (skip || packaging.equals("pom")) {
      getLog().info("Skipped.");
      return;
    }
    Plaindoc engine = Plaindoc.builder().classLoader(DiffMojo.class.getClassLoader()).build();
    try {
      ApiDiff diff = read(engine, since).diffTo(read(engine, ".")).accepting(accepted);
      Path file = report.toPath().toAbsolutePath();
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      TextFile.write(file, diff.report(ApiDiff.Format.MARKDOWN).getBytes(UTF_8));
      diff.report(ApiDiff.Format.TEXT).lines().forEach(getLog()::info);
      if (diff.isBreaking()) {
        throw new MojoFailureException(
            "The API has breaking changes since " + since + "; see above.");
      }
    } catch (ConfigException | IOException wrong) {
      throw new MojoFailureException(wrong.getMessage(), wrong);
    }
  }

  private ApiVersion read(Plaindoc engine, String name) {
    ApiVersion version = engine.readApi(moduleFolder.toPath(), name);
    version.diagnostics().forEach(problem -> getLog().warn(problem.toString()));
    return version;
  }
}
