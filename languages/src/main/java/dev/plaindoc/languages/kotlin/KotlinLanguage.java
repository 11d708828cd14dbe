package dev.plaindoc.languages.kotlin;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.Quote;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import java.util.Optional;
import java.util.function.Function;

/** Kotlin 2, and its scripts. */
public final class KotlinLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "abstract actual annotation as break by catch class companion const constructor continue"
          + " crossinline data do else enum expect external false final finally for fun if import"
          + " in infix init inline inner interface internal is lateinit noinline null object open"
          + " operator out override package private protected public reified return sealed super"
          + " suspend tailrec this throw true try typealias val var vararg when where while";

  @Override
  public String name() {
    return "Kotlin";
  }

  @Override
  public void define(Language.Builder kotlin) {
    kotlin
        .extensions("kt", "kts")
        .dialects("KDoc")
        .enumValues(Language.EnumValues.UNDER_TYPE)
        .parameterStyle(Language.ParameterStyle.NAME_COLON_TYPE)
        .prototypeEnders("Class", "{", ";", "\n")
        .prototypeEnders("Interface", "{", ";", "\n")
        .prototypeEnders("Enumeration", "{", ";", "\n")
        .prototypeEnders("Function", "{", "=", ";", "\n")
        .prototypeEnders("Variable", "=", ";", "\n")
        .prototypeEnders("Property", "=", ";", "\n")
        .prototypeEnders("Constant", "=", ";", "\n")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .blockComments("/*", "*/")
                    .nestedComments(true)
                    .keywords(KEYWORDS.split(" "))
                    .quotes(
                        Quote.of("\"\"\"", "\"\"\"").asMultiline(),
                        Quote.of("\"", "\"").withEscape('\\'),
                        Quote.of("'", "'").withEscape('\\').asCharacter()));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new KotlinHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(KotlinOutliner::parse);
  }

  @Override
  public LibraryRules libraryRules() {
    return new KotlinRules();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new KotlinCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(new KotlinTypes(tokenizer));
  }
}
