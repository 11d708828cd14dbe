package dev.plaindoc.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;
import org.jspecify.annotations.Nullable;

/**
 * Packs a module's reference as its {@code -javadoc.jar}, and attaches that. Maven Central demands
 * one even of a module with no sources.
 */
@Mojo(
    name = "jar",
    defaultPhase = LifecyclePhase.PACKAGE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class JarMojo extends DocumentationMojo {
  private final MavenProjectHelper attachments;

  /** The time of the jar's entries, in ISO 8601 or seconds since 1970. By default it is now. */
  @Parameter(defaultValue = "${project.build.outputTimestamp}")
  private @Nullable String outputTimestamp;

  /** The classifier of the jar. */
  @Parameter(property = "plaindoc.classifier", defaultValue = "javadoc")
  private String classifier = "javadoc";

  /**
   * The artifact ids of other modules of the build whose jars are made instead of this module's.
   * This is for modules that the plugin itself depends on, and requires {@code installAtEnd} and
   * {@code deployAtEnd}.
   */
  @Parameter private List<String> modules = List.of();

  @Parameter(defaultValue = "${maven.javadoc.skip}", readonly = true)
  private boolean skipsJavadoc;

  /** Maven creates the goal, and then sets its fields. */
  @Inject
  public JarMojo(MavenProjectHelper attachments) {
    this.attachments = attachments;
  }

  @Override
  void run(Plaindoc engine) throws MojoFailureException, IOException {
    for (MavenProject each : skipsJavadoc ? List.<MavenProject>of() : reactor()) {
      boolean wanted =
          modules.isEmpty() ? each.equals(module()) : modules.contains(each.getArtifactId());
      if (wanted && !each.getPackaging().equals("pom")) {
        Path site = Files.createDirectories(inTarget(each, "plaindoc-jar"));
        Project project = project(engine, each, List.of(each), true).orElse(null);
        if (project != null) {
          build(engine, project.toBuilder().outputs(List.of()).output("HTML", site).build());
        }
        Path jar = inTarget(each, each.getBuild().getFinalName() + "-" + classifier + ".jar");
        pack(project == null ? Map.of() : filesOf(site), jar, time());
        attachments.attachArtifact(each, "javadoc", classifier, jar.toFile());
      }
    }
  }

  /** By Maven's convention, a timestamp of one character stands for none. */
  private LocalDateTime time() throws MojoFailureException {
    String stamp = requireNonNullElse(outputTimestamp, "");
    try {
      Instant instant =
          stamp.matches("\\d{1,12}")
              ? Instant.ofEpochSecond(Long.parseLong(stamp))
              : stamp.length() < 2 ? Instant.now() : OffsetDateTime.parse(stamp).toInstant();
      return LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    } catch (DateTimeParseException wrong) {
      throw new MojoFailureException(
          "outputTimestamp takes ISO 8601 or seconds since 1970, not \"" + stamp + "\"", wrong);
    }
  }

  private static Map<String, Path> filesOf(Path site) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(site)) {
      all.filter(Files::isRegularFile)
          .forEach(
              file ->
                  files.put(
                      site.relativize(file).toString().replace(File.separatorChar, '/'), file));
    }
    files.keySet().removeIf(name -> name.startsWith(".plaindoc-"));
    return files;
  }

  private static void pack(Map<String, Path> files, Path jar, LocalDateTime time)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.putNextEntry(entry(JarFile.MANIFEST_NAME, time));
      out.write("Manifest-Version: 1.0\r\nCreated-By: Plaindoc\r\n\r\n".getBytes(UTF_8));
      for (Map.Entry<String, Path> file : files.entrySet()) {
        out.putNextEntry(entry(file.getKey(), time));
        Files.copy(file.getValue(), out);
      }
    }
    TextFile.write(jar, bytes.toByteArray());
  }

  private static ZipEntry entry(String name, LocalDateTime time) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(time);
    return entry;
  }
}
