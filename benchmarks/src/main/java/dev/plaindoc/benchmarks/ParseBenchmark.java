package dev.plaindoc.benchmarks;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.project.Project;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs the whole parse phase on one thread, from text in memory, for each language. */
@State(Scope.Benchmark)
public class ParseBenchmark {
  /** The input's name and its language. */
  @Param({
    "java.base:Java",
    "mxgraph:JavaScript",
    "rxjs:TypeScript",
    "eigen:C/C++",
    "sdl:C/C++",
    "go:Go",
    "python:Python",
    "perl-critic:Perl"
  })
  public String input = "";

  private final Plaindoc plaindoc = Plaindoc.builder().threads(1).build();
  private Project project = Project.builder().build();
  private long characters;

  /** Counts what is parsed, which JMH turns into a rate. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Volume {
    /** Millions of characters. */
    public double megabytes;
  }

  /** Reads the input. */
  @Setup
  public void read() {
    int colon = input.indexOf(':');
    Project.Builder builder = Project.builder();
    Inputs.read(input.substring(0, colon), Inputs.language(input.substring(colon + 1)))
        .forEach(builder::source);
    project = builder.build();
    characters = project.sources().values().stream().mapToLong(String::length).sum();
  }

  /** Parses the input. */
  @Benchmark
  @BenchmarkMode(Mode.Throughput)
  @OutputTimeUnit(TimeUnit.SECONDS)
  public ParsedProject parse(Volume volume) {
    volume.megabytes += characters / 1e6;
    return plaindoc.parse(project);
  }
}
