package dev.plaindoc.maven;

import dev.plaindoc.api.Plaindoc;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Builds one reference for all modules of the build. */
@Mojo(
    name = "aggregate",
    aggregator = true,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class AggregateMojo extends SiteMojo {
  /** Maven creates the goal, and then sets its fields. */
  public AggregateMojo() {}

  @Override
  void run(Plaindoc engine) throws MojoFailureException {
    buildSite(
        engine, reactor().stream().filter(DocumentationMojo::wantsDocumentation).toList(), true);
  }
}
