package dev.plaindoc.benchmarks;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.ParsedProject;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.token.Tokenizer;
import java.util.List;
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

/** Parses each language on one thread, from text in memory. */
@State(Scope.Benchmark)
public class ParseBenchmark {
  /** The name of a folder among the inputs, and its language. */
  @Param({
    "java.base:Java",
    "mxgraph:JavaScript",
    "rxjs:TypeScript",
    "eigen:C/C++",
    "sdl:C/C++",
    "go:Go",
    "uvm:SystemVerilog",
    "starling:ActionScript",
    "python:Python",
    "perl-critic:Perl",
    "regex-syntax:Rust",
    "coroutines:Kotlin",
    "twig:PHP",
    "rack:Ruby",
    "capacitor:Swift"
  })
  public String input = "";

  private final Plaindoc plaindoc = Plaindoc.builder().threads(1).build();
  private Project project = Project.builder().build();
  private long characters;
  private LanguageModule module = Inputs.module("Java");
  private Language language = Inputs.language("Java");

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
    module = Inputs.module(input.substring(colon + 1));
    language = Inputs.language(module.name());
    Inputs.read(input.substring(0, colon), language).forEach(builder::source);
    project = builder.build();
    characters = project.sources().values().stream().mapToLong(String::length).sum();
  }

  /** Runs the tokenizer and the grammar, and returns the number of declarations. */
  @Benchmark
  @BenchmarkMode(Mode.Throughput)
  @OutputTimeUnit(TimeUnit.SECONDS)
  public int declarations(Volume volume) {
    volume.megabytes += characters / 1e6;
    Tokenizer tokenizer = new Tokenizer(language.lexicon());
    DeclarationParser parser = module.parser(language).orElseThrow();
    Counter counter = new Counter();
    project
        .sources()
        .forEach(
            (path, text) ->
                parser.parse(
                    path, tokenizer.tokenize(text, module.newTokenHook().orElse(null)), counter));
    return counter.count;
  }

  private static final class Counter implements DeclarationParser.Sink {
    int count;

    @Override
    public void declare(Declaration declaration) {
      count++;
    }

    @Override
    public void scope(List<String> symbol, int start, int end) {}

    @Override
    public void importAll(List<String> symbol) {}

    @Override
    public void importAs(String name, List<String> symbol) {}

    @Override
    public void warn(int offset, String message) {}
  }

  /** Runs the whole parse phase, which also reads the comments. */
  @Benchmark
  @BenchmarkMode(Mode.Throughput)
  @OutputTimeUnit(TimeUnit.SECONDS)
  public ParsedProject parse(Volume volume) {
    volume.megabytes += characters / 1e6;
    return plaindoc.parse(project);
  }
}
