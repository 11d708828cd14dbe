package dev.plaindoc.maven;

import dev.plaindoc.api.Plaindoc;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Builds the documentation of a module, doing only what changed files call for. */
@Mojo(name = "build", defaultPhase = LifecyclePhase.PREPARE_PACKAGE, threadSafe = true)
public final class BuildMojo extends SiteMojo {
  /** Maven creates the goal, and then sets its fields. */
  public BuildMojo() {}

  @Override
  void run(Plaindoc engine) throws MojoFailureException {
    buildSite(engine, List.of(module()), false);
  }
}
