package dev.plaindoc.languages.rust;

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

/** Rust, up to the 2024 edition. */
public final class RustLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "as async await bool break char const continue crate dyn else enum extern f32 f64 false fn"
          + " for i128 i16 i32 i64 i8 if impl in isize let loop match mod move mut pub ref return"
          + " Self self static str struct super trait true type u128 u16 u32 u64 u8 unsafe use"
          + " usize where while";

  @Override
  public String name() {
    return "Rust";
  }

  @Override
  public void define(Language.Builder rust) {
    rust.extensions("rs")
        .dialects("Rustdoc", "Markdown")
        .memberOperator("::")
        .enumValues(Language.EnumValues.UNDER_TYPE)
        .parameterStyle(Language.ParameterStyle.NAME_COLON_TYPE)
        .prototypeEnders("Class", "{", ";")
        .prototypeEnders("Interface", "{", ";")
        .prototypeEnders("Enumeration", "{")
        .prototypeEnders("Module", "{", ";")
        .prototypeEnders("Function", "{", ";")
        .prototypeEnders("Type", ";")
        .prototypeEnders("Variable", ";", "=", ",", "}")
        .prototypeEnders("Constant", ";", "=")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .blockComments("/*", "*/")
                    .nestedComments(true)
                    .keywords(KEYWORDS.split(" "))
                    .quotes(
                        Quote.of("\"", "\"").withEscape('\\'),
                        Quote.of("'", "'").withEscape('\\').asCharacter()));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new RustHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(RustOutliner.parser());
  }

  @Override
  public LibraryRules libraryRules() {
    return new RustRules();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new RustCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(new RustTypes(tokenizer));
  }
}
