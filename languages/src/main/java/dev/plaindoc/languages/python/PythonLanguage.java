package dev.plaindoc.languages.python;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import java.util.Optional;
import java.util.function.Function;

/** Python, up to version 3.14. */
public final class PythonLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "False None True and as assert async await break class continue def del elif else except"
          + " finally for from global if import in is lambda nonlocal not or pass raise return try"
          + " while with yield";

  @Override
  public String name() {
    return "Python";
  }

  @Override
  public void define(Language.Builder python) {
    python
        .extensions("py", "pyi", "pyw")
        .aliases("Py", "Python3")
        .shebangs("python")
        .dialects("Docstring")
        .lineExtender("\\")
        .enumValues(Language.EnumValues.UNDER_TYPE)
        .parameterStyle(Language.ParameterStyle.NAME_COLON_TYPE)
        .prototypeEnders("Function", ":")
        .prototypeEnders("Variable", "=")
        .lexicon(lexicon -> lexicon.lineComments("#").keywords(KEYWORDS.split(" ")));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new PythonHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(PythonOutliner::parse);
  }

  @Override
  public LibraryRules libraryRules() {
    return new PythonRules();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new PythonCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(new PythonTypes(tokenizer));
  }
}
