package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.TokenHook;
import java.util.Optional;

/** JavaScript, with JSX. */
public final class JavaScriptLanguage implements LanguageModule {
  static final String KEYWORDS =
      "async await break case catch class const continue debugger default delete do else export"
          + " extends false finally for function if import in instanceof let new null of return"
          + " static super switch this throw true try typeof undefined var void while with yield";

  @Override
  public String name() {
    return "JavaScript";
  }

  @Override
  public void define(Language.Builder javaScript) {
    javaScript
        .extensions("js", "mjs", "cjs", "jsx")
        .aliases("JS", "JSX", "ECMAScript")
        .shebangs("node")
        .dialects("JSDoc")
        .enumValues(Language.EnumValues.UNDER_TYPE)
        .prototypeEnders("Function", "{")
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
