package dev.plaindoc.languages.javascript;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.javascript.npm.PackageCache;
import dev.plaindoc.languages.javascript.npm.ScriptFile;
import java.util.Optional;
import java.util.function.Function;

/** What JavaScript and TypeScript have in common: their tokens, comments and grammar. */
abstract class ScriptLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "async await break case catch class const continue debugger default delete do else export"
          + " extends false finally for function if import in instanceof let new null of return"
          + " static super switch this throw true try typeof undefined var void while with yield";

  /** Defines the common part. Each further keyword comes after a space. */
  static Language.Builder defineScript(Language.Builder script, String moreKeywords) {
    return script
        .dialects("JSDoc")
        .enumValues(Language.EnumValues.UNDER_TYPE)
        .prototypeEnders("Variable", ";", "=", ",", "}")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .blockComments("/*", "*/")
                    .wordCharacters("$")
                    .keywords((KEYWORDS + moreKeywords).split(" ")));
  }

  @Override
  public final Optional<TokenHook> newTokenHook() {
    return Optional.of(new ScriptHook());
  }

  @Override
  public final Optional<DeclarationParser> parser(Language language) {
    PackageCache packages = new PackageCache();
    return Optional.of(
        (path, tokens, sink) ->
            ScriptOutliner.parse(
                new ScriptFile(path, sink.directory(), packages),
                tokens,
                sink,
                name().equals("TypeScript")));
  }

  @Override
  public final LibraryRules libraryRules() {
    return new ScriptRules();
  }

  @Override
  public final Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(new ScriptTypes(tokenizer));
  }
}
