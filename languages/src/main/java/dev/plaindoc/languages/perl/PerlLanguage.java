package dev.plaindoc.languages.perl;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.util.Optional;
import java.util.function.Function;

/** Perl 5. */
public final class PerlLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "and bless cmp continue defined delete die do else elsif eq eval exists for foreach ge goto"
          + " grep gt if join keys last le local lt map my ne next no not or our package print"
          + " printf push redo ref require return say scalar shift sort split state sub undef"
          + " unless unshift until use values wantarray warn when while xor";

  @Override
  public String name() {
    return "Perl";
  }

  @Override
  public void define(Language.Builder perl) {
    perl.extensions("pl", "pm", "pod")
        .shebangs("perl")
        .dialects("POD")
        .memberOperator("::")
        .ignoredPrefixes("Variable", "$", "@", "%", "*")
        .prototypeEnders("Function", "{", ";")
        .prototypeEnders("Variable", ";", "=")
        .lexicon(lexicon -> lexicon.lineComments("#").keywords(KEYWORDS.split(" ")).quotes());
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new PerlHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(PerlOutliner::parse);
  }

  @Override
  public LibraryRules libraryRules() {
    return new PerlRules();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new PerlCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    // Natural Docs takes the parameters from a comment after the name.
    return Optional.of(
        new NotatedTypes(
            new Notation(Notation.Order.UNTYPED).blanking(code -> code.replace('#', ' ')),
            tokenizer));
  }
}
