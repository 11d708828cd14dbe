package dev.plaindoc.languages.cpp;

import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.languages.cpp.preprocessor.Preprocessor;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import dev.plaindoc.languages.standard.NameLists;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** C and C++. */
public final class CppLanguage implements LanguageModule {
  /** The word that declares a type, as opposed to one of its template's parameters. */
  private static final Pattern CLASS_KEY =
      Pattern.compile("(?<![<,]\\s?)\\b(?:class|struct|union)\\b");

  private static final String KEYWORDS =
      "alignas alignof asm auto bool break case catch char char16_t char32_t char8_t class"
          + " co_await co_return co_yield concept const const_cast consteval constexpr constinit"
          + " continue decltype default delete do double dynamic_cast else enum explicit export"
          + " extern false final float for friend goto if inline int long mutable namespace new"
          + " noexcept nullptr operator override private protected public register"
          + " reinterpret_cast requires restrict return short signed sizeof static static_assert"
          + " static_cast struct switch template this thread_local throw true try typedef typeid"
          + " typename union unsigned using virtual void volatile wchar_t while";

  @Override
  public String name() {
    return "C/C++";
  }

  @Override
  public void define(Language.Builder cpp) {
    cpp.extensions(
            "c", "cpp", "h", "hpp", "cxx", "hxx", "cc", "hh", "c++", "h++", "inl", "ipp", "tpp",
            "cppm", "ixx", "dox")
        .aliases("C", "C++", "CPP")
        .dialects("Doxygen", "XML")
        .memberOperator("::")
        .enumValues(Language.EnumValues.UNDER_PARENT)
        .parameterStyle(Language.ParameterStyle.TYPE_NAME)
        .ignoredPrefixes("Function", "~")
        .prototypeEnders("Class", ";", "{")
        .prototypeEnders("Function", ";", "{")
        .prototypeEnders("Variable", ";", "=")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .activeInComments("\\")
                    .blockComments("/*", "*/")
                    .directive("#")
                    .wordCharacters("$")
                    .keywords(KEYWORDS.split(" ")));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new RawStringHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(new Preprocessor(CppOutliner::parse));
  }

  @Override
  public LibraryRules libraryRules() {
    return new LibraryRules() {
      private final NameLists standard = new NameLists(CppLanguage.class);

      @Override
      public String heading(Topic topic, Optional<Topic> owner) {
        Matcher key =
            CLASS_KEY.matcher(topic.type().name().equals("Class") ? topic.prototypeText() : "");
        return switch (key.find() ? key.group() : "class") {
          case "struct" -> "Structs";
          case "union" -> "Unions";
          default -> LibraryRules.super.heading(topic, owner);
        };
      }

      @Override
      public boolean hasHeaderFiles() {
        return true;
      }

      /** Includes are not read for names, so the commonest standard ones are assumed. */
      @Override
      public boolean knowsAllStandardNames(List<String> path) {
        return path.size() == 1 && !standard.get("names").contains(path.get(0));
      }
    };
  }

  @Override
  public CompatibilityRules compatibilityRules() {
    return new CppCompatibility();
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(
        new NotatedTypes(
            new Notation(Notation.Order.TYPE_FIRST)
                .primitives(
                    "_Bool auto bool char char8_t char16_t char32_t double float int long short signed"
                        + " unsigned void wchar_t")
                .modifiers(
                    "consteval constexpr constinit explicit extern friend inline mutable private protected"
                        + " public register static thread_local typedef virtual")
                .wrappers("const volatile")
                .ignored("class enum struct typename union")
                .signs("", "*&")
                .macros(),
            tokenizer,
            TypeRules.Feature.OVERLOADS,
            TypeRules.Feature.NESTED_NAMESPACES));
  }
}
