package dev.plaindoc.languages.csharp;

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

/** C#, up to version 14. */
public final class CSharpLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "abstract as async await base bool break byte case catch char checked class const continue"
          + " decimal default delegate do double dynamic else enum event explicit extern false"
          + " finally fixed float for foreach get goto if implicit in init int interface internal"
          + " is lock long nameof namespace new nint nuint null object operator out override params"
          + " partial private protected public readonly record ref required return sbyte scoped"
          + " sealed set short sizeof stackalloc static string struct switch this throw true try"
          + " typeof uint ulong unchecked unsafe ushort using var virtual void volatile when where"
          + " while yield";

  @Override
  public String name() {
    return "C#";
  }

  @Override
  public void define(Language.Builder csharp) {
    csharp
        .extensions("cs")
        .aliases("CSharp", "CS")
        .rootType("System.Object")
        .dialects("XML", "Javadoc")
        .enumValues(Language.EnumValues.UNDER_TYPE)
        .parameterStyle(Language.ParameterStyle.TYPE_NAME)
        .ignoredPrefixes("", "@")
        .prototypeEnders("Function", "{", ";", "=>")
        .prototypeEnders("Variable", ";", "=")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .blockComments("/*", "*/")
                    .directive("#")
                    .wordCharacters("@")
                    .keywords(KEYWORDS.split(" ")));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new CSharpHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    ProjectUsings usings = new ProjectUsings();
    return Optional.of(
        (path, tokens, sink) -> {
          CSharpOutliner.parse(path, tokens, sink);
          usings.report(sink);
        });
  }

  @Override
  public LibraryRules libraryRules() {
    return new CSharpRules();
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new CSharpCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(new CSharpTypes(tokenizer));
  }
}
