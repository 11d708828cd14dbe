package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.Quote;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.util.Optional;
import java.util.function.Function;

/** Ruby 3. */
public final class RubyLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "alias and begin break case class def do else elsif end ensure false for if in module next"
          + " nil not or redo rescue retry return self super then true undef unless until when"
          + " while yield";

  @Override
  public String name() {
    return "Ruby";
  }

  @Override
  public void define(Language.Builder ruby) {
    ruby.extensions("rb", "rake", "gemspec")
        .shebangs("ruby")
        .dialects("RDoc")
        .ignoredPrefixes("Variable", "$", "@", "@@")
        .enumValues(Language.EnumValues.UNDER_PARENT)
        .parameterStyle(Language.ParameterStyle.TYPE_NAME)
        .prototypeEnders("Function", ";", "\n")
        .prototypeEnders("Variable", ";", "\n", "=")
        .lineExtender("\\")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("#")
                    .blockComments("=begin", "=end")
                    .keywords(KEYWORDS.split(" "))
                    .quotes(
                        Quote.of("\"", "\"").withEscape('\\'),
                        Quote.of("'", "'").withEscape('\\')));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new RubyHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(RubyOutliner::parse);
  }

  @Override
  public LibraryRules libraryRules() {
    return new RubyRules();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new RubyCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(
        new NotatedTypes(
            new Notation(Notation.Order.UNTYPED).bareParameters(),
            tokenizer,
            TypeRules.Feature.NESTED_NAMESPACES,
            TypeRules.Feature.MIXINS));
  }
}
