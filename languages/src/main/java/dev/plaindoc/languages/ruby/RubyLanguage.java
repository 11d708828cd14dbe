package dev.plaindoc.languages.ruby;

import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.TokenHook;
import java.util.Optional;

/** Ruby, whose many kinds of literal may hold quotes and comment signs. */
public final class RubyLanguage implements LanguageModule {
  @Override
  public String name() {
    return "Ruby";
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new RubyHook());
  }
}
