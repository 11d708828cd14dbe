package dev.plaindoc.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.repository.RemoteRepository;

/** Tells which artifacts are in Maven Central, which are the ones that javadoc.io documents. */
final class MavenCentral {
  private static final String ID = "central";

  private MavenCentral() {}

  /** Returns whether a module of the build is a release whose POM has what Central demands. */
  static boolean wouldAccept(MavenProject module) {
    return !module.getArtifact().isSnapshot()
        && !module.getLicenses().isEmpty()
        && !module.getDevelopers().isEmpty()
        && module.getScm() != null
        && !Boolean.parseBoolean(module.getProperties().getProperty("maven.deploy.skip"));
  }

  /** Returns whether a dependency of a module is a release that came from Central. */
  static boolean isOriginOf(Artifact dependency, MavenProject module) {
    if (dependency.isSnapshot()
        || dependency.getFile() == null
        || Artifact.SCOPE_SYSTEM.equals(dependency.getScope())) {
      return false;
    }
    // Beside each file, Maven notes the repository that it came from, or none if it was installed.
    Path jar = dependency.getFile().toPath();
    Properties origins = new Properties();
    try (InputStream in = Files.newInputStream(jar.resolveSibling("_remote.repositories"))) {
      origins.load(in);
    } catch (IOException unrecorded) {
      return module.getRemoteProjectRepositories().stream()
          .allMatch(each -> standsForCentral(each, dependency, module));
    }
    return origins.containsKey(jar.getFileName() + ">" + ID)
        || module.getRemoteProjectRepositories().stream()
            .anyMatch(
                each ->
                    origins.containsKey(jar.getFileName() + ">" + each.getId())
                        && standsForCentral(each, dependency, module));
  }

  /**
   * A mirror may serve an organisation's own artifacts too, whose groups start like the module's.
   */
  private static boolean standsForCentral(
      RemoteRepository repository, Artifact dependency, MavenProject module) {
    return repository.getId().equals(ID)
        || (!repository.getMirroredRepositories().isEmpty()
            && repository.getMirroredRepositories().stream()
                .allMatch(each -> each.getId().equals(ID))
            && !organisation(dependency.getGroupId()).equals(organisation(module.getGroupId())));
  }

  private static String organisation(String group) {
    return group.replaceFirst("^([^.]+\\.[^.]+)\\..*", "$1");
  }
}
