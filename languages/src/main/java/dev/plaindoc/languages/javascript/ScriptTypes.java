package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.SymbolProvider;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The types of TypeScript, and of the JavaScript that has none written. */
final class ScriptTypes extends NotatedTypes {
  ScriptTypes(Function<String, Tokens> tokenizer) {
    super(
        new Notation(Notation.Order.AFTER_COLON)
            .primitives(
                "any bigint boolean null number object string symbol undefined unknown void")
            .modifiers("override private protected public readonly")
            .wrappers("asserts readonly unique")
            .functionWords("abstract new")
            .selfWords("this")
            .signs("", "?")
            .computedTypes(),
        tokenizer,
        Feature.STRUCTURAL);
  }

  /** The members of a class are reached through an object, and only a namespace is a scope. */
  @Override
  public boolean isInScope(Topic member, Topic owner) {
    List<String> words = signature(owner).qualifiers();
    return words.contains("namespace") || words.contains("module");
  }

  @Override
  public Optional<SymbolProvider> symbols(List<Path> libraries) {
    return Optional.of(new DeclarationFiles());
  }
}
