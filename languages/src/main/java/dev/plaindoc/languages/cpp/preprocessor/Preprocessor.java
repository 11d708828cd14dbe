package dev.plaindoc.languages.cpp.preprocessor;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Preprocessing;
import dev.plaindoc.api.model.Tokens;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Preprocesses a file, and runs a parser over the result. Thread-safe. */
public final class Preprocessor implements DeclarationParser {
  private final DeclarationParser parser;

  /** The directives of each header, for as long as the engine keeps its text. */
  private final Map<String, List<Directive>> headers =
      Collections.synchronizedMap(new WeakHashMap<>());

  public Preprocessor(DeclarationParser parser) {
    this.parser = parser;
  }

  @Override
  public void parse(String path, Tokens tokens, Sink sink) {
    Preprocessing settings = sink.preprocessing().orElse(null);
    if (settings == null) {
      parser.parse(path, tokens, sink);
      return;
    }
    MacroTable definitions = new MacroTable(settings, tokens.source());
    Includes includes =
        sink.directory()
            .map(folder -> new Includes(path, folder, settings, definitions, this::directivesOf))
            .orElse(null);
    Expansion expansion = new FilePreprocessor(tokens, definitions, includes, sink).run();
    if (expansion.isChanged()) {
      Tokens expanded = settings.tokenize(expansion.finish());
      parser.parse(path, expanded, new MappingSink(sink, expansion, tokens, expanded));
    } else {
      parser.parse(path, tokens, sink);
    }
  }

  private List<Directive> directivesOf(String header) {
    List<Directive> directives = headers.get(header);
    if (directives == null) {
      directives = Directive.allIn(header);
      headers.put(header, directives);
    }
    return directives;
  }
}
