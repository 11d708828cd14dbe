package dev.plaindoc.languages.java;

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

/** Java, up to version 25. */
public final class JavaLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "abstract assert boolean break byte case catch char class const continue default do double"
          + " else enum extends false final finally float for goto if implements import instanceof"
          + " int interface long native new null package permits private protected public record"
          + " return sealed short static strictfp super switch synchronized this throw throws"
          + " transient true try var void volatile while yield";

  @Override
  public String name() {
    return "Java";
  }

  @Override
  public void define(Language.Builder java) {
    java.extensions("java")
        .rootType("java.lang.Object")
        .dialects("Javadoc", "Markdown")
        .enumValues(Language.EnumValues.UNDER_TYPE)
        .parameterStyle(Language.ParameterStyle.TYPE_NAME)
        .prototypeEnders("Function", "{", ";")
        .prototypeEnders("Variable", ";", "=")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .activeInComments("\\u")
                    .blockComments("/*", "*/")
                    .wordCharacters("$")
                    .keywords(KEYWORDS.split(" "))
                    .quotes(
                        Quote.of("\"\"\"", "\"\"\"").withEscape('\\').asMultiline(),
                        Quote.of("\"", "\"").withEscape('\\'),
                        Quote.of("'", "'").withEscape('\\')));
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    JavaModules modules = new JavaModules();
    return Optional.of((path, tokens, sink) -> JavaOutliner.parse(path, tokens, sink, modules));
  }

  @Override
  public LibraryRules libraryRules() {
    return new JavaRules();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(new JavaTypes(tokenizer));
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new JavaCompatibility();
  }
}
