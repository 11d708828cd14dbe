package dev.plaindoc.benchmarks;

import dev.plaindoc.api.language.Language;
import dev.plaindoc.core.token.Tokenizer;
import java.util.List;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Cuts all of java.base into tokens, by hand and with a generated lexer. */
@State(Scope.Benchmark)
public class TokenizerBenchmark {
  private final Language java = Inputs.language("Java");
  private final List<String> texts = List.copyOf(Inputs.read("java.base", java).values());
  private final Tokenizer tokenizer = new Tokenizer(java.lexicon());

  /** Makes sure that the two do the same work. */
  public TokenizerBenchmark() {
    long own = plaindoc();
    long generated = antlr();
    if (Math.abs(own - generated) > own / 1_000) {
      throw new IllegalStateException(own + " tokens beside " + generated);
    }
  }

  /** Returns the number of tokens. */
  @Benchmark
  public final long plaindoc() {
    long count = 0;
    for (String text : texts) {
      count += tokenizer.tokenize(text, null).count();
    }
    return count;
  }

  /** Returns the number of tokens. */
  @Benchmark
  public final long antlr() {
    long count = 0;
    for (String text : texts) {
      GeneratedLexer lexer = new GeneratedLexer(CharStreams.fromString(text));
      while (lexer.nextToken().getType() != Token.EOF) {
        count++;
      }
    }
    return count;
  }
}
