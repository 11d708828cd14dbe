package dev.plaindoc.languages.swift;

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

/** Swift, up to version 6. */
public final class SwiftLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "actor any as associatedtype async await break case catch class continue convenience default"
          + " defer deinit do else enum extension fallthrough false fileprivate final for func"
          + " guard if import in init inout internal is lazy let mutating nil open override private"
          + " protocol public repeat rethrows return Self self some static struct subscript super"
          + " switch throw throws true try typealias var weak where while";

  @Override
  public String name() {
    return "Swift";
  }

  @Override
  public void define(Language.Builder swift) {
    swift
        .extensions("swift")
        .dialects("DocC", "Markdown")
        .enumValues(Language.EnumValues.UNDER_TYPE)
        .parameterStyle(Language.ParameterStyle.NAME_COLON_TYPE)
        .prototypeEnders("Class", "{")
        .prototypeEnders("Interface", "{")
        .prototypeEnders("Enumeration", "{")
        .prototypeEnders("Function", "{", ";", "\n")
        .prototypeEnders("Variable", "=", "{", ";", "\n")
        .prototypeEnders("Property", "=", "{", ";", "\n")
        .prototypeEnders("Constant", "=", ";", "\n")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .blockComments("/*", "*/")
                    .nestedComments(true)
                    .keywords(KEYWORDS.split(" "))
                    .quotes(
                        Quote.of("\"\"\"", "\"\"\"").withEscape('\\').asMultiline(),
                        Quote.of("#\"", "\"#"),
                        Quote.of("\"", "\"").withEscape('\\')));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new SwiftHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(SwiftOutliner.parser());
  }

  @Override
  public LibraryRules libraryRules() {
    return new SwiftRules();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new SwiftCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(new SwiftTypes(tokenizer));
  }
}
