package dev.plaindoc.gradle;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.project.Encoding;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.api.project.Site;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.LocalState;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.SkipWhenEmpty;
import org.gradle.work.DisableCachingByDefault;

/** What the tasks have in common: their inputs, and the project that these give. */
@DisableCachingByDefault(because = "each kind of task decides that")
public abstract class DocumentationTask extends DefaultTask {
  private static final List<String> CODE =
      List.of("*.java", "*.kt", "package.html", "**/doc-files/*.html");

  /** Gradle creates the task. */
  protected DocumentationTask() {}

  /** Returns the source folders; by default those of the main source set. */
  @InputFiles
  @SkipWhenEmpty
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getSources();

  /**
   * Returns the files in those folders that are left out; by default what their filters exclude.
   */
  @InputFiles
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getFilteredOut();

  /** Returns the options of the formats, such as {@code PDF.paper}, with their values. */
  @Input
  public abstract MapProperty<String, String> getOptions();

  /**
   * Returns the other files that the output depends on: those that the config files name, and git's
   * rules.
   */
  @InputFiles
  @PathSensitive(PathSensitivity.RELATIVE)
  public List<File> getOtherInputs() throws IOException {
    Project base = configured(engine());
    List<Path> files = new ArrayList<>(base.imageFolders());
    files.addAll(base.inventories().keySet());
    base.site().homePage().ifPresent(files::add);
    Stream.concat(
            base.site().styles().stream(),
            Stream.concat(base.options().values().stream(), getOptions().get().values().stream())
                .flatMap(value -> Stream.of(value.split(",", -1))))
        .flatMap(name -> base.projectFolder().map(folder -> folder.resolve(name.strip())).stream())
        .filter(Files::isRegularFile)
        .forEach(files::add);
    for (File folder : getSources().filter(File::isDirectory)) {
      // Gradle hides these from a folder that is an input.
      try (Stream<Path> inner = Files.walk(folder.toPath())) {
        inner.filter(file -> file.endsWith(".gitignore")).forEach(files::add);
      }
      for (Path above = folder.toPath().getParent(); above != null; above = above.getParent()) {
        Stream.of(".gitignore", ".git/info/exclude")
            .map(above::resolve)
            .filter(Files::isRegularFile)
            .forEach(files::add);
      }
    }
    return files.stream().distinct().map(Path::toFile).toList();
  }

  /**
   * Returns the folder of the config files, which need not exist; by default {@code src/plaindoc}.
   */
  @InputFiles
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getProjectFolder();

  /** Returns the title, unless {@code Project.txt} has one; by default the project's name. */
  @Input
  public abstract Property<String> getTitle();

  /** Returns the line under the title; by default the project's version. */
  @Input
  public abstract Property<String> getSubtitle();

  /** Returns the character set of the sources; by default the compiler's, or empty for UTF-8. */
  @Input
  public abstract Property<String> getEncoding();

  /** Returns the patterns of the files and folders that are left out. */
  @Input
  public abstract ListProperty<String> getExcludes();

  /**
   * Returns where each dependency is documented, by its jar or its source folder. An empty URL
   * gives no links.
   */
  @Internal
  public abstract MapProperty<File, String> getLinks();

  /** Returns the files of {@link #getLinks}. */
  @InputFiles
  @PathSensitive(PathSensitivity.RELATIVE)
  public Provider<Set<File>> getLinkedFiles() {
    return getLinks().keySet();
  }

  /** Returns the URLs of {@link #getLinks}. */
  @Input
  public Provider<List<String>> getLinkedUrls() {
    return getLinks().map(links -> List.copyOf(links.values()));
  }

  /** Returns the folder of the cache, with which a task redoes only what has changed. */
  @LocalState
  public abstract DirectoryProperty getCacheFolder();

  final Plaindoc engine() {
    return Plaindoc.builder().classLoader(DocumentationTask.class.getClassLoader()).build();
  }

  private Project configured(Plaindoc engine) {
    return getProjectFolder().getFiles().stream()
        .filter(File::isDirectory)
        .findFirst()
        .map(folder -> engine.load(folder.toPath()))
        .orElse(Project.builder().build());
  }

  final Project.Builder settings(Plaindoc engine) {
    Project base = configured(engine);
    List<dev.plaindoc.api.project.Input> inputs = new ArrayList<>();
    getSources().getFiles().stream()
        .filter(File::isDirectory)
        .forEach(folder -> inputs.add(input(folder).build()));
    Project.Builder project = base.toBuilder();
    getLinks()
        .get()
        .forEach(
            (file, url) -> {
              if (file.isDirectory()) {
                inputs.add(input(file).documentedAt(url).build());
              } else if (file.isFile() && !url.isEmpty()) {
                project.inventory(file.toPath(), url);
              }
            });
    project.libraries(
        getLinks().get().keySet().stream().filter(File::isFile).map(File::toPath).toList());
    project.excludedPaths(
        Stream.concat(
                base.excludedPaths().stream(),
                getFilteredOut().getFiles().stream().map(File::toPath))
            .toList());
    getOptions().get().forEach(project::option);
    String encoding = getEncoding().get();
    if (!encoding.isEmpty() && base.encodings().isEmpty()) {
      Charset charset =
          Encoding.charsetNamed(encoding)
              .orElseThrow(() -> new GradleException("there is no encoding " + encoding));
      project.encodings(List.of(Encoding.builder(charset).build()));
    }
    Site.Builder site = base.site().toBuilder().title(base.site().title().orElse(getTitle().get()));
    base.site()
        .subtitle()
        .or(() -> Optional.of(getSubtitle().get()))
        .filter(text -> !text.isEmpty())
        .ifPresent(site::subtitle);
    return project
        .inputs(inputs)
        .outputs(List.of())
        .site(site.build())
        .apiOnly(true)
        .excludedPatterns(
            Stream.concat(base.excludedPatterns().stream(), getExcludes().get().stream()).toList())
        .projectFolderReadOnly(true)
        .cacheFolder(getCacheFolder().get().getAsFile().toPath());
  }

  private static dev.plaindoc.api.project.Input.Builder input(File folder) {
    return dev.plaindoc.api.project.Input.builder(folder.toPath()).includedPatterns(CODE);
  }

  final void log(List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> getLogger().warn("{}", diagnostic));
  }
}
