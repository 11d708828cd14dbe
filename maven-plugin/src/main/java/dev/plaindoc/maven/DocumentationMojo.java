package dev.plaindoc.maven;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.Listener;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.Visibility;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Input;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What all goals have in common: their settings, and the project that these give. */
public abstract class DocumentationMojo extends AbstractMojo {
  private static final String JAVADOC_IO =
      "https://javadoc.io/doc/{groupId}/{artifactId}/{version}/";

  /** The source folders. By default those of Project.txt, or else the module's source roots. */
  @Parameter private List<File> sources = List.of();

  /**
   * The folder of the config files and the menu. It is used only if it exists, and never changed.
   */
  @Parameter(property = "plaindoc.projectFolder", defaultValue = "${project.basedir}/src/plaindoc")
  private File projectFolder = new File("src/plaindoc");

  /** Whether to document a library as its users see it. By default all goals but build do. */
  @Parameter(property = "plaindoc.api")
  private @Nullable Boolean api;

  /** The narrowest visibility that is shown: public, protected, internal or private. */
  @Parameter(property = "plaindoc.visibility")
  private @Nullable String visibility;

  /** Whether declarations without a comment are left out. */
  @Parameter(property = "plaindoc.documentedOnly")
  private @Nullable Boolean documentedOnly;

  /** Whether each source file also gets a page with its code. */
  @Parameter(property = "plaindoc.sourceView")
  private @Nullable Boolean sourceView;

  /** The patterns of the files and folders that are left out, besides those of Project.txt. */
  @Parameter private List<String> excludes = List.of();

  /** The character set of the sources, unless Project.txt has rules for that. */
  @Parameter(property = "plaindoc.encoding", defaultValue = "${project.build.sourceEncoding}")
  private @Nullable String encoding;

  /**
   * Where each dependency is documented, with {groupId}, {artifactId} and {version}. By default
   * that is javadoc.io for a release from Maven Central, and nowhere for any other.
   */
  @Parameter(property = "plaindoc.dependencyUrl")
  private @Nullable String dependencyUrl;

  /** The options of the formats, such as PDF.paper, with their values. */
  @Parameter private Map<String, String> options = Map.of();

  /** Whether a warning fails the build. */
  @Parameter(property = "plaindoc.strict")
  private boolean strict;

  /** Whether to do nothing. */
  @Parameter(property = "plaindoc.skip")
  private boolean skip;

  @Parameter(defaultValue = "${session}", readonly = true)
  private @Nullable MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true)
  private @Nullable MavenProject module;

  /** Maven creates the goal, and then sets its fields. */
  protected DocumentationMojo() {}

  @Override
  public final void execute() throws MojoFailureException {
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
    try {
      run(
          Plaindoc.builder()
              .classLoader(DocumentationMojo.class.getClassLoader())
              .listener(stackTraces)
              .build());
    } catch (ConfigException | IOException failure) {
      throw new MojoFailureException(failure.getMessage(), failure);
    }
  }

  abstract void run(Plaindoc engine) throws MojoFailureException, IOException;

  final MavenProject module() {
    return requireNonNull(module);
  }

  final List<MavenProject> reactor() {
    return requireNonNull(session).getProjects();
  }

  /**
   * Returns whether a module has set neither {@code plaindoc.skip} nor {@code maven.javadoc.skip}.
   */
  static boolean wantsDocumentation(MavenProject module) {
    return Stream.of("plaindoc.skip", "maven.javadoc.skip")
        .noneMatch(name -> Boolean.parseBoolean(module.getProperties().getProperty(name)));
  }

  static Path inTarget(MavenProject module, String name) {
    return Path.of(module.getBuild().getDirectory(), name);
  }

  /**
   * Returns the project of some modules; none if they have no sources.
   *
   * @param owner the module that gives the site its title and holds the cache
   * @param library whether the goal documents a library unless it is told otherwise
   */
  final Optional<Project> project(
      Plaindoc engine, MavenProject owner, List<MavenProject> documented, boolean library)
      throws MojoFailureException {
    Project base =
        projectFolder.isDirectory()
            ? engine.load(projectFolder.toPath())
            : Project.builder().site(Site.builder().title(owner.getName()).build()).build();
    List<Input> inputs = new ArrayList<>(sources.isEmpty() ? base.inputs() : List.of());
    sources.forEach(source -> inputs.add(Input.builder(source.toPath()).build()));
    if (inputs.isEmpty()) {
      documented.forEach(each -> sourceRoots(each).forEach(root -> inputs.add(root.build())));
    }
    if (inputs.isEmpty()) {
      getLog().info("No sources to document in " + owner.getArtifactId() + ".");
      return Optional.empty();
    }
    boolean apiOnly = requireNonNullElse(api, library || base.isApiOnly());
    Project.Builder project =
        base.toBuilder()
            .projectFolderReadOnly(true)
            .cacheFolder(inTarget(owner, library ? "plaindoc-cache/library" : "plaindoc-cache"))
            .apiOnly(apiOnly)
            .documentedOnly(requireNonNullElse(documentedOnly, base.isDocumentedOnly()))
            .sourceView(requireNonNullElse(sourceView, base.hasSourceView()))
            .visibility(visibility == null ? base.visibility() : visibility(visibility))
            .excludedPatterns(
                Stream.concat(base.excludedPatterns().stream(), excludes.stream()).toList());
    options.forEach(project::option);
    if (encoding != null && base.encodings().isEmpty()) {
      project.encodings(List.of(Encoding.builder(charset(encoding)).build()));
    }
    if (apiOnly && base.site().subtitle().isEmpty()) {
      project.site(base.site().toBuilder().subtitle(owner.getVersion()).build());
    }
    linkDependencies(documented, apiOnly, inputs, project);
    return Optional.of(project.inputs(inputs).build());
  }

  private static List<Input.Builder> sourceRoots(MavenProject module) {
    return module.getCompileSourceRoots().stream()
        .map(Path::of)
        .filter(Files::isDirectory)
        .distinct()
        .map(Input::builder)
        .toList();
  }

  /** A module of the same build is read from its sources, so that its comments can be inherited. */
  private void linkDependencies(
      List<MavenProject> documented, boolean apiOnly, List<Input> inputs, Project.Builder project) {
    Set<String> done = new HashSet<>();
    documented.forEach(each -> done.add(each.getGroupId() + ":" + each.getArtifactId()));
    List<Path> jars = new ArrayList<>();
    for (MavenProject each : documented) {
      for (Artifact dependency : each.getArtifacts()) {
        if (done.add(dependency.getGroupId() + ":" + dependency.getArtifactId())) {
          Optional<MavenProject> sibling = siblingOf(dependency);
          boolean published =
              sibling
                  .map(MavenCentral::wouldAccept)
                  .orElseGet(() -> MavenCentral.isOriginOf(dependency, each));
          String url =
              requireNonNullElse(dependencyUrl, published ? JAVADOC_IO : "")
                  .replace("{groupId}", dependency.getGroupId())
                  .replace("{artifactId}", dependency.getArtifactId())
                  .replace("{version}", dependency.getBaseVersion());
          File jar = dependency.getFile();
          if (apiOnly && sibling.isPresent()) {
            sourceRoots(sibling.get()).forEach(root -> inputs.add(root.documentedAt(url).build()));
          } else if (jar != null && jar.getName().endsWith(".jar")) {
            jars.add(jar.toPath());
            if (!url.isEmpty()) {
              project.inventory(jar.toPath(), url);
            }
          }
        }
      }
    }
    project.libraries(jars);
  }

  private Optional<MavenProject> siblingOf(Artifact dependency) {
    return requireNonNull(session).getAllProjects().stream()
        .filter(
            other ->
                other.getGroupId().equals(dependency.getGroupId())
                    && other.getArtifactId().equals(dependency.getArtifactId())
                    && other.getVersion().equals(dependency.getBaseVersion()))
        .findFirst();
  }

  private static Visibility visibility(String name) throws MojoFailureException {
    try {
      return Visibility.valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      throw new MojoFailureException(
          "visibility takes public, protected, internal or private, not \"" + name + "\"", unknown);
    }
  }

  private static Charset charset(String name) throws MojoFailureException {
    return Encoding.charsetNamed(name)
        .orElseThrow(() -> new MojoFailureException("there is no encoding \"" + name + "\""));
  }

  /** Builds a project's outputs, and fails as the settings say. */
  final void build(Plaindoc engine, Project project) throws MojoFailureException {
    BuildReport report = engine.run(project);
    log(report.diagnostics());
    if (!report.succeeded()) {
      throw new MojoFailureException("The documentation could not be built; see the errors above.");
    }
    if (strict
        && report.diagnostics().stream()
            .anyMatch(each -> each.severity() != Diagnostic.Severity.NOTE)) {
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

  final void log(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        getLog().error(diagnostic.toString());
      } else if (diagnostic.severity() == Diagnostic.Severity.NOTE) {
        getLog().info(diagnostic.toString());
      } else {
        getLog().warn(diagnostic.toString());
      }
    }
  }
}
