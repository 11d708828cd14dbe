package dev.plaindoc.languages.go;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.Quote;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import java.util.Optional;
import java.util.function.Function;

/** Go, with generics. */
public final class GoLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "any bool break byte case chan complex128 complex64 const continue default defer else error"
          + " fallthrough false float32 float64 for func go goto if import int int16 int32 int64"
          + " int8 interface iota map nil package range return rune select string struct switch"
          + " true type uint uint16 uint32 uint64 uint8 uintptr var";

  @Override
  public String name() {
    return "Go";
  }

  @Override
  public void define(Language.Builder go) {
    go.extensions("go")
        .aliases("Golang")
        .dialects("Go")
        .enumValues(Language.EnumValues.UNDER_PARENT)
        .parameterStyle(Language.ParameterStyle.NAME_TYPE)
        .prototypeEnders("Function", "{", "\n")
        .prototypeEnders("Variable", "=", "\n")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .blockComments("/*", "*/")
                    .keywords(KEYWORDS.split(" "))
                    .quotes(
                        Quote.of("`", "`").asMultiline(),
                        Quote.of("\"", "\"").withEscape('\\'),
                        Quote.of("'", "'").withEscape('\\')));
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    ExampleFunctions examples = new ExampleFunctions();
    return Optional.of((path, tokens, sink) -> GoOutliner.parse(path, tokens, sink, examples));
  }

  @Override
  public LibraryRules libraryRules() {
    return new GoRules();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new GoCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(new GoTypes(tokenizer));
  }
}
