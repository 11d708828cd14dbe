package dev.plaindoc.languages.php;

import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.TokenHook;
import java.util.Optional;

/** PHP, which stands inside other text. */
public final class PhpLanguage implements LanguageModule {
  @Override
  public String name() {
    return "PHP";
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new PhpHook());
  }
}
