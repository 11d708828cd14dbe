package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.TokenHook;
import java.util.Optional;

/** TypeScript, with JSX. It shares its grammar with JavaScript. */
public final class TypeScriptLanguage implements LanguageModule {
  private static final String KEYWORDS =
      JavaScriptLanguage.KEYWORDS
          + " abstract any as bigint boolean declare enum implements infer interface keyof"
          + " namespace never number override private protected public readonly satisfies string"
          + " unknown";

  @Override
  public String name() {
    return "TypeScript";
  }

  @Override
  public void define(Language.Builder typeScript) {
    typeScript
        .extensions("ts", "tsx", "mts", "cts")
        .aliases("TS", "TSX")
        .shebangs("ts-node", "deno")
        .dialects("JSDoc")
        .enumValues(Language.EnumValues.UNDER_TYPE)
        .parameterStyle(Language.ParameterStyle.NAME_COLON_TYPE)
        .prototypeEnders("Function", "{", ";")
        .prototypeEnders("Variable", ";", "=", ",", "}")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .blockComments("/*", "*/")
                    .wordCharacters("$")
                    .keywords(KEYWORDS.split(" ")));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new ScriptHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(ScriptOutliner::parse);
  }
}
