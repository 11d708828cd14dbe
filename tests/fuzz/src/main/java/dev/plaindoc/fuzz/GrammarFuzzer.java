package dev.plaindoc.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.token.Tokenizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;

/** Fuzzes tokenizer, hooks and grammars without the engine around them, which is much faster. */
public final class GrammarFuzzer {
  private record Reader(LanguageModule module, Tokenizer tokenizer, DeclarationParser parser) {}

  private static final Map<String, Reader> BY_EXTENSION = readers();

  private GrammarFuzzer() {}

  private static Map<String, Reader> readers() {
    Map<String, Reader> readers = new HashMap<>();
    for (LanguageModule module : ServiceLoader.load(LanguageModule.class)) {
      Language.Builder builder = Language.builder(module.name());
      module.define(builder);
      Language language = builder.build();
      module
          .parser(language)
          .ifPresent(
              parser -> {
                Reader reader = new Reader(module, new Tokenizer(language.lexicon()), parser);
                language.extensions().forEach(extension -> readers.put(extension, reader));
              });
    }
    return readers;
  }

  /** Runs one input: an extension, a line feed and code. */
  public static void fuzzerTestOneInput(byte[] data) {
    String input = new String(data, UTF_8).replace('\r', '\n');
    Reader reader = BY_EXTENSION.get(Labelled.label(input));
    if (reader != null) {
      String source = Labelled.content(input);
      Tokens tokens = reader.tokenizer.tokenize(source, reader.module.newTokenHook().orElse(null));
      reader.parser.parse("a/b." + Labelled.label(input), tokens, new BoundsCheck(source.length()));
    }
  }

  /** Demands that whatever is reported lies inside the text. */
  private record BoundsCheck(int length) implements DeclarationParser.Sink {
    private void check(int start, int end) {
      Objects.checkFromToIndex(start, end, length);
    }

    @Override
    public void declare(Declaration declaration) {
      check(declaration.start(), declaration.end());
      check(declaration.nameStart(), length);
      if (declaration.name().isEmpty()) {
        throw new AssertionError("a declaration without a name");
      }
    }

    @Override
    public void scope(List<String> symbol, int start, int end) {
      check(start, end);
    }

    @Override
    public void importAll(List<String> symbol) {}

    @Override
    public void importAs(String name, List<String> symbol) {}

    @Override
    public void warn(int offset, String message) {
      check(offset, length);
    }
  }
}
