package dev.plaindoc.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.util.PatternSet;

/** The Java and Kotlin that a project publishes, on the JVM or for several platforms. */
final class MainSources {
  /** The compilations that are published. Android's is called release. */
  private static final Set<String> PUBLISHED = Set.of("main", "release");

  private final Project project;
  private final List<SourceDirectorySet> java = new ArrayList<>();
  private final List<SourceDirectorySet> kotlin = new ArrayList<>();

  MainSources(Project project) {
    this.project = project;
    JavaPluginExtension jvm = project.getExtensions().findByType(JavaPluginExtension.class);
    for (String name : List.of(SourceSet.MAIN_SOURCE_SET_NAME, "jvmMain")) {
      SourceSet main = jvm == null ? null : jvm.getSourceSets().findByName(name);
      if (main != null) {
        java.add(main.getJava());
      }
    }
    Object extension = project.getExtensions().findByName("kotlin");
    if (extension != null) {
      boolean multiplatform = has(extension, "getTargets");
      (multiplatform ? all(extension, "getTargets") : List.of(get(extension, "getTarget")))
          .forEach(this::addTarget);
    }
  }

  private void addTarget(Object target) {
    for (Object compilation : all(target, "getCompilations")) {
      if (PUBLISHED.contains(get(compilation, "getName").toString())) {
        all(compilation, "getAllKotlinSourceSets")
            .forEach(set -> kotlin.add((SourceDirectorySet) get(set, "getKotlin")));
      }
    }
  }

  private static boolean has(Object holder, String getter) {
    return List.of(holder.getClass().getMethods()).stream()
        .anyMatch(method -> method.getName().equals(getter));
  }

  /** The Kotlin plugin may be in another class loader, so its types cannot be named here. */
  private static Object get(Object holder, String getter) {
    try {
      return holder.getClass().getMethod(getter).invoke(holder);
    } catch (ReflectiveOperationException changed) {
      throw new GradleException(
          "Plaindoc cannot read the source sets of this Kotlin plugin", changed);
    }
  }

  private static List<?> all(Object holder, String getter) {
    return StreamSupport.stream(((Iterable<?>) get(holder, getter)).spliterator(), false).toList();
  }

  /** Returns the source folders. */
  Set<File> folders() {
    Set<File> folders = new LinkedHashSet<>();
    java.forEach(set -> folders.addAll(set.getSrcDirs()));
    kotlin.forEach(set -> folders.addAll(set.getSrcDirs()));
    return folders;
  }

  /**
   * Returns the sources in those folders that the filters of their source sets leave out. They are
   * listed only when a task runs, so that a new file keeps the configuration cache.
   */
  FileCollection filteredOut() {
    return filteredOut(java, "**/*.java").plus(filteredOut(kotlin, "**/*.kt"));
  }

  private FileCollection filteredOut(List<SourceDirectorySet> sets, String pattern) {
    List<Set<File>> folders = sets.stream().map(SourceDirectorySet::getSrcDirs).toList();
    PatternSet sources = new PatternSet().include(pattern);
    return project.files(folders).getAsFileTree().matching(sources).minus(project.files(sets));
  }
}
