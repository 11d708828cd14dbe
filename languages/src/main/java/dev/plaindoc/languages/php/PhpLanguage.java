package dev.plaindoc.languages.php;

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

/** PHP 8, which stands inside other text. */
public final class PhpLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "abstract and array as bool break callable case catch class clone const continue declare"
          + " default do echo else elseif enum extends false final finally float fn for foreach"
          + " function global if implements include include_once instanceof int interface isset"
          + " iterable match mixed namespace new null or parent print private protected public"
          + " readonly require require_once return self static string switch throw trait true try"
          + " unset use var void while xor yield";

  @Override
  public String name() {
    return "PHP";
  }

  @Override
  public void define(Language.Builder php) {
    php.extensions("inc", "php", "php3", "php4", "php5", "phtml")
        .shebangs("php")
        .dialects("PHPDoc", "XML")
        .ignoredPrefixes("Variable", "$")
        .ignoredPrefixes("Property", "$")
        .parameterStyle(Language.ParameterStyle.TYPE_NAME)
        .prototypeEnders("Function", ";", "{")
        .prototypeEnders("Variable", ";", "=")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//", "#")
                    .blockComments("/*", "*/")
                    .activeInComments("?>")
                    .caseSensitive(false)
                    .wordCharacters("$")
                    .keywords(KEYWORDS.split(" "))
                    .quotes(
                        // Prototypes are tokenized without the hook, so this rule keeps an
                        // attribute from being read as a comment.
                        Quote.of("#[", "]"),
                        Quote.of("\"", "\"").withEscape('\\').asMultiline(),
                        Quote.of("'", "'").withEscape('\\').asMultiline()));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new PhpHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(PhpOutliner::parse);
  }

  @Override
  public LibraryRules libraryRules() {
    return new PhpRules();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new PhpCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(new PhpTypes(tokenizer));
  }
}
