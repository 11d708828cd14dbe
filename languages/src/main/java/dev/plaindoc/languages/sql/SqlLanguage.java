package dev.plaindoc.languages.sql;

import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.PrototypeRules;
import java.util.Optional;

/** SQL, with the routines of Oracle and of Microsoft. */
public final class SqlLanguage implements LanguageModule {
  @Override
  public String name() {
    return "SQL";
  }

  @Override
  public Optional<PrototypeRules> prototypeRules() {
    return Optional.of(new SqlPrototypes());
  }
}
