package dev.plaindoc.benchmarks;

import dev.plaindoc.api.BuildReport;
import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Takes java.base through all three phases into an empty folder, in a warm JVM. */
@State(Scope.Benchmark)
public class ThreadsBenchmark {
  /** How many threads work. */
  @Param({"1", "2"})
  public int threads;

  private final Path site = Inputs.folder("threads-site");

  /** Builds the site. */
  @Benchmark
  public BuildReport build() {
    Plaindoc plaindoc = Plaindoc.builder().threads(threads).build();
    Project project = Project.builder().input(Inputs.folder("java.base")).build();
    return plaindoc.build(plaindoc.resolve(plaindoc.parse(project)), "html", site);
  }

  /** Empties the folder. */
  @TearDown(Level.Invocation)
  public void clean() throws IOException {
    try (Stream<Path> files = Files.walk(site)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
