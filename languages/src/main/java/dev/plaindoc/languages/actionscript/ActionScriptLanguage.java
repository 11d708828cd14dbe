package dev.plaindoc.languages.actionscript;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.util.Optional;
import java.util.function.Function;

/** ActionScript 2 and 3, and the scripts in MXML files. */
public final class ActionScriptLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "as break case catch class const continue default delete do dynamic each else extends false"
          + " final finally for function get if implements import in include instanceof interface"
          + " internal intrinsic is namespace native new null override package private protected"
          + " public return set static super switch this throw true try typeof use var void while"
          + " with";

  @Override
  public String name() {
    return "ActionScript";
  }

  @Override
  public void define(Language.Builder actionScript) {
    actionScript
        .extensions("as", "mxml")
        .aliases("AS2", "AS3")
        .dialects("Javadoc")
        .parameterStyle(Language.ParameterStyle.NAME_COLON_TYPE)
        .prototypeEnders("Function", "{", ";")
        .prototypeEnders("Variable", ";", "=")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .blockComments("/*", "*/", "<!--", "-->")
                    .wordCharacters("$")
                    .directive("#")
                    .keywords(KEYWORDS.split(" ")));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new MarkupHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(ActionScriptOutliner::parse);
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(
        new NotatedTypes(
            new Notation(Notation.Order.AFTER_COLON).primitives("int uint void"), tokenizer));
  }
}
