package dev.plaindoc.core.syntax;

import com.google.common.base.Suppliers;
import dev.plaindoc.api.language.CompatibilityRules;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.LibraryRules;
import dev.plaindoc.api.language.PrototypeRules;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.core.comment.dialect.Dialects;
import dev.plaindoc.core.config.Languages;
import dev.plaindoc.core.token.Tokenizer;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A language with its tokenizer, parser and rules. The costly parts are created lazily.
 * Thread-safe.
 */
public final class CompiledLanguage {
  private final Language language;
  private final @Nullable LanguageModule module;
  private final Dialects dialects;
  private final boolean parsedByNaturalDocs;
  private final Tokenizer tokenizer;
  private final Supplier<LibraryRules> libraryRules;
  private final Supplier<CompatibilityRules> compatibilityRules;
  private final Supplier<TypeRules> typeRules;
  private boolean parserSought;
  private @Nullable DeclarationParser parser;

  CompiledLanguage(Language language, Languages all, Dialects dialects) {
    LanguageModule module = all.module(language);
    parsedByNaturalDocs = all.isParsedByNaturalDocs(language);
    this.dialects = dialects;
    this.language = language;
    this.module = module;
    this.tokenizer = new Tokenizer(language.lexicon());
    this.typeRules =
        Suppliers.memoize(
            () ->
                Optional.ofNullable(module)
                    .flatMap(known -> known.typeRules(this::tokenizePlainly))
                    .orElse(new PlainSignatures(this)));
    this.libraryRules =
        Suppliers.memoize(() -> module == null ? new LibraryRules() {} : module.libraryRules());
    this.compatibilityRules =
        Suppliers.memoize(
            () -> module == null ? new CompatibilityRules() {} : module.compatibilityRules());
  }

  /** Returns the language's data. */
  public Language language() {
    return language;
  }

  /** See {@link Languages#isParsedByNaturalDocs}. */
  public boolean isParsedByNaturalDocs() {
    return parsedByNaturalDocs;
  }

  /** Returns the language's name. */
  public String name() {
    return language.name();
  }

  /** Returns the dialects of the engine, of which the language lists some. */
  public Dialects dialects() {
    return dialects;
  }

  /** Cuts a file or a block of code into tokens. */
  public Tokens tokenize(String text) {
    return tokenizer.tokenize(text, module == null ? null : module.newTokenHook().orElse(null));
  }

  /** Cuts text into tokens by the lexicon alone, which suits a piece taken out of its context. */
  public Tokens tokenizePlainly(String text) {
    return tokenizer.tokenize(text, null);
  }

  /** Returns the parser, if the language has full support. */
  public synchronized @Nullable DeclarationParser parser() {
    if (!parserSought && module != null) {
      parser = module.parser(language).orElse(null);
      parserSought = true;
    }
    return parser;
  }

  /** Returns how the language's libraries are presented. */
  public LibraryRules libraryRules() {
    return libraryRules.get();
  }

  /** Returns how prototypes are read as types. */
  public TypeRules typeRules() {
    return typeRules.get();
  }

  /** Returns whether the language brings its own {@link #typeRules}. */
  public boolean hasTypeRules() {
    return !(typeRules() instanceof PlainSignatures);
  }

  /** Returns whether its types have a feature. */
  public boolean has(TypeRules.Feature feature) {
    return typeRules().features().contains(feature);
  }

  /** Returns which changes break the users of a library. */
  public CompatibilityRules compatibilityRules() {
    return compatibilityRules.get();
  }

  @Nullable PrototypeRules rules() {
    return module == null ? null : module.prototypeRules().orElse(null);
  }
}
